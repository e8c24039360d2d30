namespace Phasor.Tilemaps;

/// <summary>
/// The base class of a reader for a map format. Override <c>Read</c> to fill a <see cref="MapBuilder"/>, and pass the reader to
/// <see cref="Loader.Add"/>. The map's textures then get the game's filter, and a map that is shown follows a hot reload.
/// </summary>
public abstract record MapReader : AssetReader<MapData>
{
    /// <inheritdoc/>
    public override void Install(Game game, MapData asset) => asset.ApplyFilter(game.Textures.DefaultFilter);

    /// <inheritdoc/>
    public override MapData Reload(Game game, MapData live, MapData fresh) => MapReloading.Replace(live, fresh);
}

/// <summary>Like <see cref="MapReader"/>, for a file that holds several maps side by side.</summary>
public abstract record MapWorldReader : AssetReader<WorldData>
{
    /// <inheritdoc/>
    public override void Install(Game game, WorldData asset)
    {
        foreach (var map in asset.Maps.Select(map => map.Data).Distinct())
            map.ApplyFilter(game.Textures.DefaultFilter);
    }

    /// <inheritdoc/>
    public override WorldData Reload(Game game, WorldData live, WorldData fresh)
    {
        var pairs = live.Maps.Join(fresh.Maps, map => map.FileName, map => map.FileName, (a, b) => (a.Data, b.Data));
        foreach (var (old, now) in pairs.Distinct())
            MapReloading.Replace(old, now);
        return fresh;
    }
}
