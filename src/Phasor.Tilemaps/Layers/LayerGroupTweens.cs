using Phasor.Tweens;

namespace Phasor.Tilemaps;

/// <summary>What a tween can change about a group layer.</summary>
public static class LayerGroupTweens
{
    private static readonly TweenProperty<LayerGroup> GroupAlpha = new(o => o.Alpha, (o, v) => o.Alpha = Math.Clamp(v, 0, 1), "Alpha");
    private static readonly TweenProperty<LayerGroup> GroupOffset =
        TweenProperty.Vector<LayerGroup>(o => o.Offset, (o, v) => o.Offset = v, "Offset");

    extension(TweenConfig<LayerGroup> config)
    {
        /// <summary>Where <see cref="LayerGroup.Alpha"/> goes.</summary>
        public TweenValue? Alpha { get => config[GroupAlpha]; set => config[GroupAlpha] = value; }

        /// <summary>Where <see cref="LayerGroup.Offset"/> goes.</summary>
        public TweenValue? Offset { get => config[GroupOffset]; set => config[GroupOffset] = value; }
    }
}
