using System.Numerics;
using Phasor;
using Phasor.Geometry;
using Phasor.Physics;

namespace Platformer;

/// <summary>The fox. Its position is between its feet.</summary>
public sealed class Hero : Sprite
{
    // In pixels and seconds. A full jump is three tiles high and four long.
    public const float Gravity = 2000, RunSpeed = 270, JumpSpeed = 800, StompSpeed = 520, SpringSpeed = 1180;

    // The milliseconds for which a jump still works after leaving a ledge, and is remembered before landing.
    private const double CoyoteTime = 100, JumpBuffer = 120;

    private const float GroundGrip = 2600, AirGrip = 1900, FastestFall = 900, HardLanding = 400;

    // The share of its speed that a jump keeps when the button is let go.
    private const float JumpCut = 0.4f;

    private readonly Effects _effects;
    private double _coyoteLeft, _bufferLeft;
    private float _lastFallSpeed;
    private bool _wasJumpHeld, _canCutJump, _wasLaunched;

    public Hero(Scene scene, Vector2 feet, Effects effects) : base(scene, feet.X, feet.Y, "fox")
    {
        _effects = effects;
        FoxAnimations.Create(scene);
        this.SetOrigin(0.5f, 1).SetDepth(Depths.Hero);

        // Ears, nose and tail stick out of the box, so that a near miss is a miss.
        Body = scene.Physics.AddBody(this).SetSize(24, 46).SetOffset(28, 34).SetCollideWorldBounds();
    }

    public Body Body { get; }

    public bool IsHurt { get; private set; }

    public void Step(Controls controls, GameTime time)
    {
        if (IsHurt)
            return;

        bool isStanding = Body.OnFloor && !_wasLaunched;
        if (isStanding && _lastFallSpeed > HardLanding)
            _effects.Land(Position);
        if (controls.Drop)
            Body.DropThrough();

        float grip = isStanding ? GroundGrip : AirGrip;
        Body.VelocityX = GameMath.MoveTowards(Body.VelocityX, controls.Move * RunSpeed, grip * time.DeltaSeconds);
        Body.VelocityY = MathF.Min(Body.VelocityY, FastestFall);
        StepJump(controls.Jump, isStanding, time.Delta);
        Animate(controls.Move, isStanding);
        _lastFallSpeed = Body.VelocityY;
        _wasLaunched = false;
    }

    /// <summary>Whether it was above a body's middle before the last step, and so is landing on it.</summary>
    public bool IsComingDownOn(Body other) => Body.Delta.Y > 0 && Body.Bounds.Bottom - Body.Delta.Y <= other.Center.Y;

    /// <summary>Throws it upwards, as a spring does. The jump button has no say in how high.</summary>
    public void Launch(float speed)
    {
        Body.VelocityY = -speed;
        _coyoteLeft = 0;
        _canCutJump = false;
        _wasLaunched = true;
    }

    /// <summary>Makes it hop, and fall out of the world.</summary>
    public void Hurt()
    {
        IsHurt = true;
        Body.SetVelocity(0, -520).CheckCollision = BodySides.None;
        Body.CollidesWith = 0;
        this.Play("hurt");
        _effects.Hurt(Body.Center);
    }

    public void Revive(Vector2 feet)
    {
        IsHurt = false;
        _coyoteLeft = 0;
        _bufferLeft = 0;
        _lastFallSpeed = 0;
        Body.Reset(feet.X, feet.Y).CheckCollision = BodySides.All;
        Body.CollidesWith = uint.MaxValue;
    }

    private void StepJump(bool isHeld, bool isStanding, double delta)
    {
        _coyoteLeft = isStanding ? CoyoteTime : _coyoteLeft - delta;
        _bufferLeft = isHeld && !_wasJumpHeld ? JumpBuffer : _bufferLeft - delta;
        _wasJumpHeld = isHeld;

        if (_coyoteLeft > 0 && _bufferLeft > 0)
        {
            Body.VelocityY = -JumpSpeed;
            _coyoteLeft = 0;
            _bufferLeft = 0;
            _canCutJump = true;
            _effects.Jump(Position);
        }
        else if (_canCutJump && !isHeld && Body.VelocityY < 0)
        {
            Body.VelocityY = Body.VelocityY * JumpCut;
            _canCutJump = false;
        }
    }

    private void Animate(float move, bool isStanding)
    {
        if (move != 0)
            FlipX = move < 0;
        string animation = isStanding ? move == 0 ? "idle" : "run" : Body.VelocityY < 0 ? "rise" : "fall";
        this.Play(animation, ignoreIfPlaying: true);
    }
}
