namespace Phasor.Tilemaps;

/// <summary>
/// The base class of a reader for a map format. Override <c>Read</c> to fill a <see cref="MapBuilder"/>, and pass the reader to
/// <see cref="Loader.Add"/>. The map's textures then get the game's filter, and a map that is shown follows a hot reload.
/// </summary>
public abstract record MapReader : AssetReader<MapData>
{
    /// <inheritdoc/>
    public override void Install(Game game, MapData asset)
    {
        foreach (var map in asset.World?.AllMaps.Select(level => level.Data) ?? [asset])
            map.ApplyFilter(game.Textures.DefaultFilter);
    }

    /// <inheritdoc/>
    public override MapData Reload(Game game, MapData live, MapData fresh)
    {
        if (live.World is null || fresh.World is null)
            return MapReloading.Replace(live, fresh);

        MapReloading.Replace(live.World, fresh.World);
        return fresh;
    }
}

/// <summary>The base class of a reader, like <see cref="MapReader"/>, for a file that holds several maps side by side.</summary>
public abstract record MapWorldReader : AssetReader<WorldData>
{
    /// <inheritdoc/>
    public override void Install(Game game, WorldData asset)
    {
        foreach (var map in asset.AllMaps.Select(map => map.Data).Distinct())
            map.ApplyFilter(game.Textures.DefaultFilter);
        foreach (string missing in asset.MissingMaps)
            game.Warn($"The map \"{missing}\" was not found, so its world is loaded without it.");
    }

    /// <inheritdoc/>
    public override WorldData Reload(Game game, WorldData live, WorldData fresh) => MapReloading.Replace(live, fresh);
}
