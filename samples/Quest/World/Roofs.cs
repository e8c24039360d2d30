namespace Quest;

/// <summary>Fades the roof that the hero is under. Tiles that touch make one roof, so the other houses stay closed.</summary>
public sealed class Roofs
{
    private const float FadeTime = 200;

    private readonly Dictionary<(int X, int Y), List<Tile>> _roofAt = [];
    private readonly List<List<Tile>> _roofs = [];
    private readonly WorldScene _world;
    private readonly TilemapLayer _layer;

    public Roofs(WorldScene world)
    {
        _world = world;
        _layer = world.Stage.Map.GetLayer("Roofs").SetDepth(Depths.Roofs);
        foreach (var tile in _layer.FilterTiles(tile => tile.Index >= 0))
        {
            if (_roofAt.ContainsKey((tile.X, tile.Y)))
                continue;

            _roofs.Add([]);
            Gather(tile.X, tile.Y, _roofs[^1]);
        }

        world.Events.Update += Fade;
    }

    private void Gather(int x, int y, List<Tile> roof)
    {
        if (_layer.GetTileAt(x, y) is not { } tile || !_roofAt.TryAdd((x, y), roof))
            return;

        roof.Add(tile);
        Gather(x - 1, y, roof);
        Gather(x + 1, y, roof);
        Gather(x, y - 1, roof);
        Gather(x, y + 1, roof);
    }

    private void Fade(GameTime time)
    {
        _roofAt.TryGetValue(_layer.GridView.GetCellAt(_world.Hero.Position), out var overhead);
        foreach (var roof in _roofs)
        {
            float alpha = Math.Clamp(roof[0].Alpha + (float)time.Delta / (roof == overhead ? -FadeTime : FadeTime), 0, 1);
            if (alpha == roof[0].Alpha)
                continue;

            foreach (var tile in roof)
                tile.Alpha = alpha;
        }
    }
}
