using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>Records what the game does to bodies and tile layers between steps, for <see cref="ChangeFollower"/>.</summary>
internal sealed class ChangeTracker
{
    // More than this in a sixtieth of a second is a teleport, which pushes and carries nothing.
    private const float MaxMovePerFrame = 64;

    private readonly List<BodyChange> _changes = [];
    private readonly Stack<BodyChange> _spare = [];
    private readonly Dictionary<TilemapLayer, LayerMotion> _layers = [];
    private float _maxMove = MaxMovePerFrame;

    public ReadOnlySpan<BodyChange> Changes => CollectionsMarshal.AsSpan(_changes);

    public bool HasLayers => _layers.Count > 0;

    public Dictionary<TilemapLayer, LayerMotion>.ValueCollection Layers => _layers.Values;

    public bool HasMovedLayers { get; private set; }

    /// <summary>A tween goes further in a long frame, and that is still no teleport.</summary>
    public void SetFrameLength(double milliseconds) => _maxMove = MaxMovePerFrame * (float)Math.Max(1, milliseconds * 0.06);

    public bool IsTeleport(Vector2 move) => move.LengthSquared() > _maxMove * _maxMove;

    public LayerMotion Track(TilemapLayer layer)
    {
        ref var motion = ref CollectionsMarshal.GetValueRefOrAddDefault(_layers, layer, out _);
        motion ??= new(layer);
        return motion;
    }

    /// <summary>A layer's motion, or null if it has not moved, or has been teleported as seen from a point.</summary>
    public LayerMotion? MotionOf(TilemapLayer layer, Vector2 point) =>
        HasMovedLayers && _layers.TryGetValue(layer, out var motion) && motion.HasMoved && !IsTeleport(motion.Latest.At(point))
            ? motion
            : null;

    /// <summary>Whether a layer has changed since the last step, which it has if it is gone.</summary>
    public bool HasChanged(TilemapLayer layer) => !_layers.TryGetValue(layer, out var motion) || motion.HasChanged;

    public void MeasureLayers(bool isStep)
    {
        HasMovedLayers = false;
        foreach (var motion in _layers.Values)
        {
            motion.Measure(isStep);
            HasMovedLayers |= motion.HasMoved;
        }
    }

    /// <summary>Ends a frame that had no step, so that a long glide during a pause does not add up to a teleport.</summary>
    public void EndPausedFrame()
    {
        foreach (var change in _changes)
            change.EarlierMove = change.Edit.Own + change.Edit.ContainerShift;
        foreach (var motion in _layers.Values)
        {
            motion.Measure(isStep: false);
            motion.EndFrame(isTeleport: IsTeleport(motion.Latest.At(motion.Layer.WorldPosition)));
        }
    }

    /// <summary>Gives a body a new box at once, and records the edit. A standing body keeps its feet on the floor if asked.</summary>
    public void Apply(Body body, Vector2 center, Vector2 halfSize, PoseEdit edit, bool keepsFeet)
    {
        edit += body.Change?.Edit ?? default;
        bool isFar = IsTeleport(edit.Own + edit.ContainerShift - (body.Change?.EarlierMove ?? default));
        bool leavesItsPlace = isFar || !Vector2.LessThanAll(Vector2.Abs(edit.Own), Vector2.Max(body.HalfSize, halfSize));
        if (leavesItsPlace)
            body.OnTeleported();

        // A thin platform moves by more than its size in a frame, and its riders must still follow.
        if (!body.WasActive || body.IsDestroyed || isFar || (leavesItsPlace && body.Kind == BodyKind.Dynamic))
        {
            body.SetBox(center, halfSize);
            body.Change?.Restart(body);
            return;
        }

        var change = Begin(body);
        change.Edit = edit;
        change.FootCorrection = keepsFeet ? FootCorrection(body, change, center, halfSize) : null;
        body.SetBox(center + new Vector2(0, change.FootCorrection ?? 0), halfSize);
    }

    /// <summary>Returns the record of a body's change. If it has none, one is started from its present box.</summary>
    public BodyChange Begin(Body body)
    {
        if (body.Change is null)
        {
            body.Change = _spare.TryPop(out var spare) ? spare : new();
            body.Change.Restart(body);
            _changes.Add(body.Change);
        }

        return body.Change;
    }

    public void Clear()
    {
        foreach (var change in _changes)
        {
            change.Body!.Change = null;
            change.Restart(null);
            _spare.Push(change);
        }

        _changes.Clear();
        HasMovedLayers = false;
    }

    public void RemoveDestroyedBodies() => _changes.RemoveAll(static change => change.Body!.IsDestroyed);

    public void Forget(TilemapLayer layer) => _layers.Remove(layer);

    private static float? FootCorrection(Body body, BodyChange change, Vector2 center, Vector2 halfSize)
    {
        if (!change.Edit.IsSwept || !body.IsGrounded)
            return null;

        // The game may have moved the object to make up for the new shape. Only a move beyond that takes the feet off the floor.
        float down = body.Ground.Down;
        float feetMove = center.Y + down * halfSize.Y - (change.Center.Y + down * change.HalfSize.Y);
        float byShape = feetMove - change.Edit.Own.Y - change.Edit.ContainerShift.Y;
        float rounding = body.Hull.Skin / 8;
        if (MathF.Abs(feetMove) > MathF.Abs(byShape) + rounding)
            return null;
        return MathF.Abs(feetMove) > rounding ? -feetMove : 0;
    }
}
