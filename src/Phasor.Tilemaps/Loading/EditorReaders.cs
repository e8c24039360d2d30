namespace Phasor.Tilemaps;

/// <summary>Reads a Tiled map, or an LDtk project, which stands for its first level.</summary>
internal sealed record EditorMapReader(TilemapConfig Config) : MapReader
{
    public override MapData Read(AssetFile file) => file.ReadInSteps(ReadInSteps);

    private IEnumerable<MapData?> ReadInSteps(AssetFile file)
    {
        byte[]? bytes;
        while (!file.TryRead(file.ReadBytes, out bytes))
            yield return null;

        var steps = LdtkReader.IsOne(file, bytes)
            ? new LdtkReader(file, Config).Read(bytes).Select(world => world?.Maps[0].Data)
            : TiledReader.Read(file, bytes, Config);
        foreach (var map in steps)
            yield return map;
    }
}

/// <summary>Reads a Tiled world, or an LDtk project, which stands for its first world.</summary>
internal sealed record EditorWorldReader(TilemapConfig Config) : MapWorldReader
{
    public override WorldData Read(AssetFile file) => file.ReadInSteps(ReadInSteps);

    private IEnumerable<WorldData?> ReadInSteps(AssetFile file)
    {
        byte[]? bytes;
        while (!file.TryRead(file.ReadBytes, out bytes))
            yield return null;

        var steps = LdtkReader.IsOne(file, bytes) ? new LdtkReader(file, Config).Read(bytes) : WorldReader.Read(file, bytes, Config);
        foreach (var world in steps)
            yield return world;
    }
}
