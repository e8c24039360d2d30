namespace Quest;

public static class Assets
{
    public const string Props = "props";

    public static IReadOnlyList<string> Languages { get; } = ["en", "de", "ja", "ar"];

    public static IReadOnlyList<string> Sounds { get; } =
        ["swing", "hit", "ouch", "defeat", "clink", "chest", "potion", "door", "plate", "blip", "shoot", "victory"];

    private static readonly string[] Characters = ["hero", "slash", "elder", "smith", "child", "slime", "bat", "skeleton", "boss", "torch"];
    private static readonly string[] Music = ["village", "forest", "dungeon", "boss"];
    private static readonly string[] Fonts = ["serif", "japanese", "kufi"];

    public static void LoadAll(Loader load)
    {
        load.BasePath = "assets";
        load.Tilemap("world", "world.ldtk");
        load.Image("title", "title.png");
        load.Aseprite(Props, "props.aseprite");
        foreach (string name in Characters)
            load.Aseprite(name, $"{name}.aseprite");
        foreach (string name in Sounds)
            load.Audio(name, $"sounds/{name}.wav");
        foreach (string name in Music)
            load.AudioStream(name, $"music/{name}.ogg");
        foreach (string name in Fonts)
            load.Font(name, $"fonts/{name}.ttf");
        foreach (string language in Languages)
            load.Translations($"lang/{language}.json");
    }

    /// <summary>Makes an animation of each Aseprite tag, such as "hero-walk-up".</summary>
    public static void CreateAnimations(AnimationManager anims)
    {
        foreach (string name in Characters)
            anims.CreateFromAseprite(name, prefix: $"{name}-");
    }

    /// <summary>The name of a value in the assets: its frame, its sprite and the start of its translations' keys.</summary>
    public static string KeyOf<T>(T value) where T : struct, Enum => value.ToString().ToLowerInvariant();
}
