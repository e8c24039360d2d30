namespace Phasor.Tilemaps;

/// <summary>Chainable calls for a map's layers.</summary>
public static class MapLayerSetters
{
    extension<T>(T layer) where T : MapLayer
    {
        /// <summary>Sets the layer's <see cref="MapLayer.Tint"/>.</summary>
        public T SetTint(Color tint)
        {
            layer.Tint = tint;
            return layer;
        }
    }
}
