using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>Solves one joint for one pass. Each kind is a few rows, of which each holds one direction or the angle.</summary>
internal ref struct JointSolver
{
    private const float Unlimited = float.PositiveInfinity;

    private readonly ref JointData _joint;
    private readonly ref Motion _a;
    private readonly ref Motion _b;
    private readonly float _massA, _massB, _inertiaA, _inertiaB;
    private readonly Vector2 _armA, _armB, _apart, _axis;
    private readonly float _angle;
    private readonly JointPass _pass;

    // What the rows have applied to the second body in all.
    private Vector2 _force;
    private float _torque;

    public JointSolver(WorldState world, int index, Motion[] motions, in JointPass pass)
    {
        _joint = ref world.Joints[index];
        ref var a = ref world.Bodies[_joint.BodyA];
        ref var b = ref world.Bodies[_joint.BodyB];
        _a = ref motions[a.Slot];
        _b = ref motions[b.Slot];
        _pass = pass;
        _massA = a.InverseMass;
        _massB = b.InverseMass;
        _inertiaA = a.InverseInertia;
        _inertiaB = b.InverseInertia;

        var turnA = a.Pose.Turn.Turned(_a.Turn);
        _armA = (_joint.AnchorA - a.LocalCenter).Turned(turnA);
        _armB = (_joint.AnchorB - b.LocalCenter).Turned(b.Pose.Turn.Turned(_b.Turn));
        _apart = b.Center - a.Center + (_b.Moved - _a.Moved) + (_armB - _armA);
        _axis = _joint.Kind == JointKind.Distance ? _apart.UnitOr(Vector2.UnitX) : _joint.Axis.Turned(turnA);
        _angle = b.Rotation - a.Rotation - _joint.RestRotation + (_b.Turned - _a.Turned);
    }

    /// <summary>How far it has come apart.</summary>
    public readonly float Strain => _joint.Kind switch
    {
        JointKind.Revolute or JointKind.Weld => _apart.Length(),
        JointKind.Distance => _apart.Length() - (_joint.Upper ?? (_joint.Spring is null ? _joint.Rest : Unlimited)),
        _ => 0,
    };

    private readonly Row Turning => new(default, 1, 1, _angle, Twist: 1);

    public void Run()
    {
        switch (_joint.Kind)
        {
            case JointKind.Revolute:
                RunHinge();
                break;
            case JointKind.Prismatic:
                Drive(SlidingUpright(_axis));
                Limit(SlidingUpright(_axis));
                Hold(Turning, ref _joint.AngleImpulse, _pass.Stiff, Unlimited);
                Hold(SlidingUpright(_axis.Perpendicular), ref _joint.SideImpulse, _pass.Stiff, Unlimited);
                break;
            case JointKind.Wheel:
                RunMotor(Turning);
                RunSpring(Sliding(_axis));
                Limit(Sliding(_axis));
                Hold(Sliding(_axis.Perpendicular), ref _joint.SideImpulse, _pass.Stiff, Unlimited);
                break;
            case JointKind.Distance:
                RunDistance(new(_axis, _armA.Across(_axis), _armB.Across(_axis), _apart.Along(_axis)));
                break;
            case JointKind.Weld:
                Hold(TurningAboutAnchor(), ref _joint.AngleImpulse, SpringOr(_pass.Stiff), Unlimited);
                HoldPoint(_pass.Stiff, Unlimited);
                break;
            default:
                Hold(Turning, ref _joint.AngleImpulse, SpringOr(_pass.Stiff), _joint.MostTorque * _pass.Time);
                HoldPoint(SpringOr(_pass.Stiff), _joint.MostForce * _pass.Time);
                break;
        }

        _joint.ReactionForce = _force / _pass.Time;
        _joint.ReactionTorque = _torque / _pass.Time;
    }

    // The axis belongs to the first body, so that one is pushed where the second's anchor is.
    private readonly Row Sliding(Vector2 axis) => new(axis, (_armA + _apart).Across(axis), _armB.Across(axis), _apart.Along(axis));

    /// <summary>Sliding, together with the torque that keeps the angle still, so that the two rows do not disturb each other.</summary>
    private readonly Row SlidingUpright(Vector2 axis)
    {
        var row = Sliding(axis);
        float arm = _inertiaA + _inertiaB > 0 ? (_inertiaA * row.ArmA + _inertiaB * row.ArmB) / (_inertiaA + _inertiaB) : 0;
        return new(axis, row.ArmA - arm, row.ArmB - arm, row.Value - arm * _angle, Twist: -arm);
    }

    private readonly Softness SpringOr(Softness stiff) =>
        _joint.Spring is { } spring ? Softness.Of(spring.Frequency, spring.DampingRatio, _pass.Time) : stiff;

    /// <summary>
    /// Turning, together with the push at the anchor that keeps that still. The row then neither disturbs <see cref="HoldPoint"/> nor is
    /// disturbed by it, where the two would else take many passes to agree.
    /// </summary>
    private readonly Row TurningAboutAnchor()
    {
        var push = -ImpulseFor(_armA.Perpendicular * _inertiaA + _armB.Perpendicular * _inertiaB);
        return new(push, 1 + _armA.Across(push), 1 + _armB.Across(push), _angle + _apart.Along(push), Twist: 1);
    }

    /// <summary>The impulse at the anchors that changes their relative velocity by some amount.</summary>
    private readonly Vector2 ImpulseFor(Vector2 change)
    {
        float xx = _massA + _massB + _inertiaA * _armA.Y * _armA.Y + _inertiaB * _armB.Y * _armB.Y;
        float yy = _massA + _massB + _inertiaA * _armA.X * _armA.X + _inertiaB * _armB.X * _armB.X;
        float xy = -_inertiaA * _armA.X * _armA.Y - _inertiaB * _armB.X * _armB.Y;
        float determinant = xx * yy - xy * xy;
        return determinant > 0 ? new Vector2(yy * change.X - xy * change.Y, xx * change.Y - xy * change.X) / determinant : default;
    }

    private void RunHinge()
    {
        var row = _joint is { Spring: null, Motor: null, Lower: null } ? default : TurningAboutAnchor();
        Drive(row);
        Limit(row);
        HoldPoint(_pass.Stiff, Unlimited);
    }

    private void RunDistance(in Row row)
    {
        Drive(row);
        Limit(row);
        if (_joint is { Spring: null, Motor: null, Lower: null, Upper: null })
            Hold(row with { Value = row.Value - _joint.Rest }, ref _joint.SideImpulse, _pass.Stiff, Unlimited);
        else
            _joint.SideImpulse = 0;
    }

    private void Drive(in Row row)
    {
        RunSpring(row);
        RunMotor(row);
    }

    private void RunSpring(in Row row)
    {
        if (_joint.Spring is null)
            _joint.SpringImpulse = 0;
        else
            Hold(row with { Value = row.Value - _joint.Rest }, ref _joint.SpringImpulse, SpringOr(default), Unlimited);
    }

    private void RunMotor(in Row row)
    {
        if (_joint.Motor is not { } motor)
        {
            _joint.MotorImpulse = 0;
            return;
        }

        // It drives up to a limit and no further, since a strong one would else press ever deeper into that.
        float speed = Math.Clamp(motor.Speed, -_joint.WayBack / _pass.Time, _joint.WayAhead / _pass.Time);
        Solve(row, ref _joint.MotorImpulse, -speed, Softness.Rigid, -motor.Strength * _pass.Time, motor.Strength * _pass.Time);
    }

    private void Limit(in Row row)
    {
        Stop(row, ref _joint.LowerImpulse, ref _joint.LowerRoom, row.Value - _joint.Lower);
        var reversed = new Row(-row.Direction, -row.ArmA, -row.ArmB, 0, -row.Twist);
        Stop(reversed, ref _joint.UpperImpulse, ref _joint.UpperRoom, _joint.Upper - row.Value);
    }

    private void Stop(in Row row, ref float impulse, ref float left, float? room)
    {
        // In pixels and radians. Short of its limit it may go as fast as passes that by this, and is stopped once it is there.
        float allowance = _joint.Kind == JointKind.Revolute ? 0.02f : Tuning.Speculation;

        // Both passes of a substep go by where that began.
        if (!_pass.IsRelaxing)
            left = room ?? 0;
        if (room is null)
            impulse = 0;
        else if (left > 0)
            Solve(row, ref impulse, (left + allowance) / _pass.Time, Softness.Rigid, 0, Unlimited);
        else
            Solve(row, ref impulse, left * _pass.Stiff.BiasRate, _pass.Stiff, 0, Unlimited);
    }

    private readonly float SpeedAlong(in Row row) =>
        (_b.Velocity - _a.Velocity).Along(row.Direction) + _b.Spin * row.ArmB - _a.Spin * row.ArmA;

    private void Hold(in Row row, ref float impulse, Softness softness, float most) =>
        Solve(row, ref impulse, row.Value * softness.BiasRate, softness, -most, most);

    private void Solve(in Row row, ref float total, float bias, Softness softness, float least, float most)
    {
        float impulse = total;
        if (!_pass.IsWarmStart)
        {
            float masses = (_massA + _massB) * row.Direction.Along(row.Direction);
            float inverse = masses + _inertiaA * row.ArmA * row.ArmA + _inertiaB * row.ArmB * row.ArmB;
            float speed = SpeedAlong(row);
            float wanted = inverse > 0 ? total - softness.ImpulseScale * total - softness.MassScale * (speed + bias) / inverse : 0;
            total = wanted < least ? least : wanted > most ? most : wanted;
            impulse = total - impulse;
        }

        Push(row.Direction * impulse, row.ArmA * impulse, row.ArmB * impulse);
        _force += row.Direction * total;
        _torque += row.Twist * total;
    }

    /// <summary>Keeps the two anchors together. Both directions are solved at once, since each disturbs the other.</summary>
    private void HoldPoint(Softness softness, float most)
    {
        var impulse = _joint.PointImpulse;
        if (!_pass.IsWarmStart)
        {
            var speed = _b.Velocity + _armB.Perpendicular * _b.Spin - (_a.Velocity + _armA.Perpendicular * _a.Spin);
            var rigid = ImpulseFor(speed + _apart * softness.BiasRate);
            var total = impulse - impulse * softness.ImpulseScale - rigid * softness.MassScale;
            _joint.PointImpulse = total.Along(total) > most * most ? total.UnitOr(default) * most : total;
            impulse = _joint.PointImpulse - impulse;
        }

        Push(impulse, _armA.Across(impulse), _armB.Across(impulse));
        _force += _joint.PointImpulse;
    }

    private readonly void Push(Vector2 impulse, float onA, float onB)
    {
        _a.Velocity -= impulse * _massA;
        _a.Spin -= _inertiaA * onA;
        _b.Velocity += impulse * _massB;
        _b.Spin += _inertiaB * onB;
    }

    /// <summary>One way in which two bodies can move against each other, and how far they have.</summary>
    private readonly record struct Row(Vector2 Direction, float ArmA, float ArmB, float Value, float Twist = 0);
}

/// <param name="Time">The substep, in seconds.</param>
/// <param name="Stiff">How what is meant to be rigid is held in this pass.</param>
/// <param name="IsWarmStart">Whether the last impulses are only applied again.</param>
internal readonly record struct JointPass(float Time, Softness Stiff, bool IsWarmStart = false)
{
    /// <summary>Whether it comes after the bodies have moved, to take away the speed that mending errors gave them.</summary>
    public bool IsRelaxing => Stiff.BiasRate == 0;
}
