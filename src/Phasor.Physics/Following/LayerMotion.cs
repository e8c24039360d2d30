using System.Numerics;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>How a tile layer has moved since the last step.</summary>
internal sealed class LayerMotion(TilemapLayer layer)
{
    private Matrix3x2? _atLastStep, _atLastFrame, _seenByStep;
    private (long Version, bool HasCallbacks, bool HasFilters, bool IsDestroyed) _tiles;

    public TilemapLayer Layer => layer;

    /// <summary>Whether the layer has moved, or its tiles or rules have changed, between the last step and this one.</summary>
    public bool HasChanged { get; private set; }

    /// <summary>Like <see cref="Body.Friction"/>.</summary>
    public float Friction { get; set; } = 1;

    public bool HasMoved { get; private set; }

    /// <summary>From the layer's pose in the last step to its present one.</summary>
    public Displacement Forward { get; private set; }

    public Displacement Backward { get; private set; }

    /// <summary>The part of <see cref="Forward"/> that came after the last paused frame.</summary>
    public Displacement Latest { get; private set; }

    public void Measure(bool isStep)
    {
        var now = layer.WorldTransform;
        var before = _atLastStep ?? now;
        HasMoved = before != now;
        Forward = Displacement.Between(before, now);
        Backward = Displacement.Between(now, before);
        Latest = _atLastFrame is { } seen ? Displacement.Between(seen, now) : Forward;
        if (!isStep)
            return;

        var tiles = (layer.GridView.Version, layer.HasTileCallbacks, layer.HasTileFilters, layer.IsDestroyed);
        HasChanged = _seenByStep != now || _tiles != tiles;
        _tiles = tiles;
        _seenByStep = now;
        _atLastStep = now;
        _atLastFrame = null;
    }

    public void EndFrame(bool isTeleport)
    {
        _atLastFrame = layer.WorldTransform;
        if (isTeleport)
            _atLastStep = _atLastFrame;
    }
}
