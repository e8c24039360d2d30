using Phasor.Tweens;

namespace Phasor.Tilemaps;

/// <summary>The tweenable properties of a group layer.</summary>
public static class LayerGroupTweens
{
    private static readonly TweenProperty<LayerGroup> GroupAlpha = new(o => o.Alpha, (o, v) => o.Alpha = Math.Clamp(v, 0, 1), "Alpha");
    private static readonly TweenProperty<LayerGroup> GroupOffset =
        TweenProperty.Vector<LayerGroup>(o => o.Offset, (o, v) => o.Offset = v, "Offset");

    extension(TweenConfig<LayerGroup> config)
    {
        /// <summary>The value to tween <see cref="LayerGroup.Alpha"/> to.</summary>
        public TweenValue? Alpha { get => config[GroupAlpha]; set => config[GroupAlpha] = value; }

        /// <summary>The value to tween <see cref="LayerGroup.Offset"/> to.</summary>
        public TweenValue? Offset { get => config[GroupOffset]; set => config[GroupOffset] = value; }
    }
}
