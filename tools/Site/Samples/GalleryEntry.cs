using Gallery;

namespace Site;

/// <summary>An example of the Gallery, with the path of its source file and the topic that this file's folder stands for.</summary>
public sealed record GalleryEntry(Example Example, string Source, string Topic)
{
    public const string Folder = "samples/Gallery/Examples";

    private static readonly OrderedDictionary<string, string> Topics = new()
    {
        ["Sprites"] = "Sprites and animation",
        ["Motion"] = "Tweens and timers",
        ["Input"] = "Input",
        ["Cameras"] = "Cameras",
        ["Physics"] = "Arcade physics",
        ["RigidBodies"] = "Rigid bodies",
        ["Tilemaps"] = "Tilemaps",
        ["Navigation"] = "Pathfinding",
        ["Particles"] = "Particles",
        ["Light"] = "Lights",
        ["Shaders"] = "Shaders and filters",
        ["Targets"] = "Masks and render textures",
        ["Drawing"] = "Shapes and drawing",
        ["Meshes"] = "Meshes",
        ["Text"] = "Text and localisation",
        ["UI"] = "User interface",
        ["Audio"] = "Audio",
        ["Groups"] = "Groups and layers",
        ["Geometry"] = "Geometry",
        ["Scenes"] = "Scenes, saves and tools",
    };

    public string Name => Example.Name;

    public string Page => $"examples/{Name}.md";

    public string Picture => $"docs/images/gallery/{Name}.webp";

    /// <summary>Every example, by topic.</summary>
    public static IReadOnlyList<GalleryEntry> FindAll()
    {
        var sources = Checkout.Files(Folder, "*.cs").ToDictionary(file => Path.GetFileNameWithoutExtension(file));
        var topics = Topics.Values.ToList();
        return [.. Example.All.Select(example => Find(example, sources)).OrderBy(entry => topics.IndexOf(entry.Topic))];
    }

    private static GalleryEntry Find(Example example, Dictionary<string, string> sources)
    {
        string scene = example.Make().GetType().Name;
        if (!sources.TryGetValue(scene, out string? source))
            throw new InvalidDataException($"The example {example.Name} needs its scene in a file {scene}.cs, in a folder of {Folder}.");

        string folder = source.Split('/')[^2];
        return Topics.TryGetValue(folder, out string? topic)
            ? new(example, source, topic)
            : throw new InvalidDataException($"Give the examples' folder {folder} a title in {nameof(GalleryEntry)}.{nameof(Topics)}.");
    }
}
