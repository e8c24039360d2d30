namespace Phasor.Tilemaps;

/// <summary>The layers of a scene that have been given colliding tiles, so that a query need not search the scene for them.</summary>
internal sealed class CollidingLayerList : ScenePlugin
{
    public List<TilemapLayer> Layers { get; } = [];

    public static CollidingLayerList Of(Scene scene) => scene.GetPlugin(static () => new CollidingLayerList());

    public static void Add(TilemapLayer layer)
    {
        var layers = Of(layer.Scene).Layers;
        if (layer.IsDestroyed || layers.Contains(layer))
            return;

        layers.Add(layer);
        layer.Destroyed += static gone => Of(gone.Scene).Layers.Remove((TilemapLayer)gone);
    }
}
