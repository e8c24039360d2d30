using System.Numerics;
using Phasor.RigidBodies;

namespace Racer;

/// <summary>A thing beside the road with a rigid body. It is used again and again, and in between it is hidden and meets nothing.</summary>
public sealed class Furniture
{
    private static readonly ShapeSettings Absent = new() { Mask = 0 };

    private readonly ShapeSettings _settings;
    private readonly RigidBodyKind _kind;
    private readonly RigidShape[] _shapes;
    private bool _isPresent = true;

    public Furniture(RigidBody body)
    {
        Body = body;
        _shapes = [.. body.Shapes];
        _settings = _shapes[0].Settings;
        _kind = body.Kind;
    }

    public RigidBody Body { get; }

    public void Stand(Vector2 position, float rotation = 0)
    {
        SetPresent(true);
        Body.Position = position;
        Body.Rotation = rotation;
        if (Body.Kind == RigidBodyKind.Dynamic)
        {
            Body.Velocity = default;
            Body.AngularVelocity = 0;
        }
    }

    public void Remove() => SetPresent(false);

    private void SetPresent(bool isPresent)
    {
        if (isPresent == _isPresent)
            return;
        _isPresent = isPresent;
        Body.GameObject?.Visible = isPresent;
        Body.Kind = isPresent ? _kind : RigidBodyKind.Static;
        foreach (var shape in _shapes)
            shape.Settings = isPresent ? _settings : Absent;
    }
}
