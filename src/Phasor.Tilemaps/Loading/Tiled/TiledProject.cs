using System.Collections;
using System.Text.Json;
using System.Xml.Linq;

namespace Phasor.Tilemaps;

/// <summary>The classes and enums of a <c>.tiled-project</c> file. A map saves only what differs from them.</summary>
internal sealed class TiledProject
{
    private readonly Dictionary<string, Class> _classes = [];
    private readonly Dictionary<string, (string[] Names, bool AreFlags)> _enums = [];
    private readonly HashSet<Class> _open = [];
    private long _copies;

    /// <summary>The steps that read the project that the game names, or else the nearest in or above a map's folder.</summary>
    public IEnumerable Load(AssetFile map, string? named)
    {
        var files = named is null ? Find(map) : [map.Other(named)];
        string? known = null;
        foreach (var file in files)
        {
            byte[]? bytes;
            while (!file.TryRead(file.ReadBytes, out bytes))
                yield return null;
            if (Read(file, bytes) is not { } types)
                continue;
            if (known is not null && known != types)
            {
                throw new InvalidDataException(
                    $"The projects {string.Join(" and ", files.Select(other => $"\"{other.Path}\""))} have different classes. "
                        + "Name its own as the Project of the map's TilemapConfig.");
            }

            known = types;
        }
    }

    public Class? FindClass(string name) => _classes.GetValueOrDefault(name);

    public MapProperties WithDefaults(TiledElement asker, string className, MapProperties own) => FindClass(className) is { } found
        ? DefaultsOf(found).OverriddenBy(own, count => Reserve(asker, count))
        : own;

    public string? LabelOf(string enumName, int value) => !_enums.TryGetValue(enumName, out var type) ? null
        : type.AreFlags ? string.Join(',', type.Names.Take(32).Where((_, bit) => (value >> bit & 1) != 0))
        : type.Names.ElementAtOrDefault(value);

    private static List<AssetFile> Find(AssetFile map)
    {
        // It looks no higher than the source's own folder, since what lies above that is not published.
        for (string path = map.Path; ; path = path[..path.LastIndexOf('/')])
        {
            var here = map.Other(path);
            var found = here.ListSiblings().Where(name => name.EndsWith(".tiled-project", StringComparison.OrdinalIgnoreCase))
                .Order(StringComparer.Ordinal).Select(here.Sibling).ToList();
            if (found.Count > 0 || path.LastIndexOf('/') <= 0 || path[..path.LastIndexOf('/')].EndsWith("..", StringComparison.Ordinal))
                return found;
        }
    }

    private MapProperties AsDefaults(TiledElement asker, MapProperties properties)
    {
        Reserve(asker, properties.Entries.Count);
        return new(properties.Entries.ToDictionary(pair => pair.Key, pair => pair.Value with
        {
            Value = pair.Value.Value is MapProperties members ? AsDefaults(asker, members) : pair.Value.Value,
            IsDefault = true,
        }));
    }

    private MapProperties DefaultsOf(Class type)
    {
        if (type.Defaults is not null)
            return type.Defaults;
        if (!_open.Add(type))
            throw type.Definition.Error("The class contains itself");

        type.Definition.File.Limits.CheckNesting(_open.Count);
        type.Defaults = AsDefaults(type.Definition, PropertyReader.Read(type.Definition));
        _open.Remove(type);
        return type.Defaults;
    }

    private void Reserve(TiledElement asker, int count)
    {
        int limit = asker.File.Limits.MaxElements;
        _copies += count;
        if (_copies > limit)
            throw asker.Error(MapFiles.Exceeded("The members of its class", limit, nameof(AssetLimits.MaxElements)));
    }

    /// <returns>The text of its types, or null if it has none.</returns>
    private string? Read(AssetFile file, byte[] bytes)
    {
        try
        {
            if (file.Limits.ParseJson(TextDecoder.Decode(bytes, file.Path)).Find("propertyTypes") is not { } types || !types.Items.Any())
                return null;
            foreach (var type in types.Items)
                Add(type, file);
            return types.RawText;
        }
        catch (Exception e) when (e is InvalidDataException or JsonException or ArgumentException)
        {
            throw new InvalidDataException($"Its project \"{file.Path}\" cannot be read. {e.Message}", e);
        }
    }

    private void Add(CheckedJson type, AssetFile file)
    {
        string name = type["name"].Text;
        if (type.Find("values") is { } values)
            _enums[name] = ([.. values.Items.Select(value => value.Text)], type.Find("valuesAsFlags")?.Boolean ?? false);
        if (type.Find("members") is not { } members || name.Length == 0)
            return;

        var definition = new TiledElement(new XElement("class", new XAttribute("name", name), TiledJson.Properties(members)), file, this);
        _classes[name] = new(definition);
    }

    internal sealed class Class(TiledElement definition)
    {
        public TiledElement Definition => definition;

        public Dictionary<string, TiledElement?> Declarations { get; } = definition.Child("properties")!.Value.Children()
            .DistinctBy(member => member.Text("name") ?? "")
            .ToDictionary(member => member.Text("name") ?? "", member => (TiledElement?)member);

        public MapProperties? Defaults { get; set; }
    }
}
