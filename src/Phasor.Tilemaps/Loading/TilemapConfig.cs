namespace Phasor.Tilemaps;

/// <summary>Where a map's other files are, if it cannot find them itself. Paths are as for any call of the loader.</summary>
public sealed record TilemapConfig
{
    /// <summary>
    /// Images to use in place of those that the map names, by a tileset's or layer's name, or the image's file name. Defaults to none.
    /// </summary>
    public Dictionary<string, string> Images { get; init => field = value ?? throw new ArgumentNullException(nameof(Images)); } = [];

    /// <summary>The Tiled project that has the classes and enums. Defaults to the nearest in or above the map's folder.</summary>
    public string? Project { get; init; }

    /// <inheritdoc/>
    public bool Equals(TilemapConfig? other) =>
        Project == other?.Project && other?.Images.Count == Images.Count && !Images.Except(other.Images).Any();

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Project, Images.Count);

    /// <summary>A copy that later changes cannot reach, with whole paths.</summary>
    internal TilemapConfig Resolved(Loader load) => new()
    {
        Images = Images.ToDictionary(image => image.Key, image => load.Resolve(image.Value)),
        Project = Project is null ? null : load.Resolve(Project),
    };

    /// <summary>The file that stands in for an image, if any does.</summary>
    internal AssetFile? FindImage(AssetFile map, string? owner, string path) =>
        (Images.GetValueOrDefault(owner ?? "") ?? Images.GetValueOrDefault(path[(path.LastIndexOfAny(['/', '\\']) + 1)..])) is { } given
            ? map.Other(given)
            : null;

    internal PixelBuffer ReadImage(AssetFile map, string? owner, string path)
    {
        try
        {
            return FindImage(map, owner, path)?.ReadNamedImage() ?? map.ReadSiblingImage(path);
        }
        catch (FileNotFoundException e)
        {
            string name = string.IsNullOrEmpty(owner) ? path[(path.LastIndexOfAny(['/', '\\']) + 1)..] : owner;
            throw new FileNotFoundException(
                $"{e.Message} If it has moved, name it: Load.Tilemap(key, path, new() {{ Images = {{ [\"{name}\"] = ... }} }}).", e);
        }
    }
}
