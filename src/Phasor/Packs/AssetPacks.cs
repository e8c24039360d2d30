using System.ComponentModel;
using System.Text.Json;
using Phasor.Audio;
using Phasor.Tilemaps;
using Phasor.Tweens;

namespace Phasor;

/// <summary>Adds <c>Pack</c> to the loader.</summary>
public static class AssetPacks
{
    extension(Loader load)
    {
        /// <summary>Loads all that a Phaser asset pack lists. Awaiting it gives true once each of those files has loaded.</summary>
        /// <param name="key">What messages call it.</param>
        /// <param name="path">The pack's JSON. As in Phaser, the paths in it count from the loader's base path, and not from it.</param>
        /// <param name="section">The only section to load. Defaults to all.</param>
        public Awaitable Pack(string key, string path, string? section = null) => new PackLoad(load, [], key, path, section);
    }
}

/// <summary>One pack on its way, and then its files.</summary>
internal sealed class PackLoad : Awaitable
{
    private readonly Loader _load;
    private readonly string[] _within;
    private readonly string _basePath;
    private readonly AssetSource _source;
    private readonly List<Awaitable> _files = [];

    /// <param name="load">The loader.</param>
    /// <param name="outer">The paths of the packs that have led to this one.</param>
    /// <param name="key">What messages call it.</param>
    /// <param name="path">Its JSON.</param>
    /// <param name="section">The only section to load, if any.</param>
    public PackLoad(Loader load, string[] outer, string key, string path, string? section)
    {
        _load = load;
        _basePath = load.BasePath;
        _source = load.Source;
        _within = [.. outer, load.Resolve(path)];
        if (outer.Contains(_within[^1]))
            throw new InvalidDataException($"The pack \"{path}\" lists itself.");

        load.Add(key, path, new Reader(this, section)).WhenEnded(isRead => All(_files).WhenEnded(hasAll => End(isRead && hasAll)));
    }

    private static IEnumerable<PackEntry> EntriesOf(CheckedJson section) =>
        section["files"].Items.Select(file => new PackEntry(file, section));

    // Phaser takes a map's images from the pack, so the paths in such a map are often stale.
    private static TilemapConfig ImagesOf(List<PackEntry> all) => new()
    {
        Images = all.Where(entry => entry.Type is "image" or "spritesheet").Select(entry => entry.Url("png"))
            .GroupBy(url => Path.GetFileName(url)).Where(same => same.Distinct().Count() == 1)
            .ToDictionary(same => same.Key, same => same.First()),
    };

    private void AskFor(List<PackEntry> entries)
    {
        string basePath = _load.BasePath;
        var source = _load.Source;
        try
        {
            _load.BasePath = _basePath;
            _load.Source = _source;
            var maps = ImagesOf(entries);
            foreach (var entry in entries)
                _files.Add(AskFor(entry, maps));
        }
        catch (ArgumentException e)
        {
            throw new InvalidDataException($"Its entry \"{entries[_files.Count].Key}\" is wrong. {e.Message}", e);
        }
        finally
        {
            _load.BasePath = basePath;
            _load.Source = source;
        }
    }

    private Awaitable AskFor(PackEntry entry, TilemapConfig maps) => entry.Type switch
    {
        "image" => _load.Image(entry.Key, entry.Url("png"), entry.NormalMap),
        "spritesheet" => _load.SpriteSheet(entry.Key, entry.Url("png"), entry.Sheet, entry.NormalMap),
        "atlas" or "aseprite" => _load.Atlas(entry.Key, entry.Url("png", "textureURL"), entry.Url("json", "atlasURL"), entry.NormalMap),
        "atlasXML" => _load.Atlas(entry.Key, entry.Url("png", "textureURL"), entry.Url("xml", "atlasURL"), entry.NormalMap),
        "multiatlas" => _load.Atlas(entry.Key, entry.Url("json", entry.Has("atlasURL") ? "atlasURL" : "url")),
        "bitmapFont" => _load.BitmapFont(entry.Key, entry.Url("png", "textureURL"), entry.Url("xml", "fontDataURL")),
        "font" => _load.Font(entry.Key, entry.Url("ttf")),
        "audio" => _load.Audio(entry.Key, entry.SoundUrl),
        "audioSprite" => _load.AudioSprite(entry.Key, entry.Url("json", "jsonURL")),
        "tilemapTiledJSON" => _load.Tilemap(entry.Key, entry.Url("json"), maps),
        "tilemapCSV" => _load.TilemapCsv(entry.Key, entry.Url("csv"), 32, 32),
        "animation" => _load.Animations(entry.Key, entry.Url("json")),
        "json" => _load.Json(entry.Key, entry.Url("json")),
        "text" or "xml" or "html" or "css" => _load.Text(entry.Key, entry.Url(entry.Type == "text" ? "txt" : entry.Type)),
        "binary" => _load.Bytes(entry.Key, entry.Url("bin")),
        "glsl" => _load.Shader(entry.Key, entry.Url("glsl")),
        "obj" => _load.Obj(entry.Key, entry.Url("obj")),
        "pack" => new PackLoad(_load, _within, entry.Key, entry.Url("json"), null),
        _ => throw entry.Json.Error($"is of the type \"{entry.Type}\", which a pack cannot load. Take it out, and load it by a call"),
    };

    [DisplayName("pack")]
    private sealed record Listing(List<PackEntry> Entries);

    private sealed record Reader(PackLoad Owner, string? Section) : AssetReader<Listing>
    {
        public override Listing Read(AssetFile file)
        {
            var root = file.Limits.ParseJson(file.ReadText());
            var sections = root.Fields
                .Where(field => field.Value.Kind == JsonValueKind.Object && field.Value.Find("files") is not null).ToList();
            if (root.Find("files") is not null)
                sections.Add(("", root));
            if (sections.Count == 0)
                throw new InvalidDataException("It is no asset pack: none of its sections has \"files\".");
            if (Section is not null && !sections.Exists(section => section.Name == Section))
            {
                throw new InvalidDataException(
                    $"It has no section \"{Section}\". It has: {NearNames.List(Section, sections.Select(section => section.Name))}.");
            }

            sections.RemoveAll(section => Section is not null && section.Name != Section);
            return new([.. sections.SelectMany(section => EntriesOf(section.Value))]);
        }

        public override void Install(Game game, Listing asset) => Owner.AskFor(asset.Entries);
    }
}
