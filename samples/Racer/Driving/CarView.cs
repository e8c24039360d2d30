using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace Racer;

/// <summary>Shows a car: its shadow, two wheels that steer, and its body.</summary>
public sealed class CarView : Container
{
    // The art is drawn at twice its size, so that it stays crisp when it turns.
    private const float ArtScale = 0.5f;
    public const float HalfTrack = 16;

    private static readonly Vector2 ShadowOffset = new(4, 6);

    private readonly Car _car;
    private readonly Image _shadow;
    private readonly Image[] _frontWheels;

    public CarView(Scene scene, Car car) : base(scene, car.Position.X, car.Position.Y)
    {
        Image Part(string texture, float x = 0, float y = 0) => Children.Add(new Image(scene, x, y, texture).SetScale(ArtScale));

        const float Axle = Car.Wheelbase / 2;
        _car = car;
        _shadow = Part("car-shadow");
        _frontWheels = [Part("wheel", Axle, -HalfTrack), Part("wheel", Axle, HalfTrack)];
        Part("wheel", -Axle, -HalfTrack);
        Part("wheel", -Axle, HalfTrack);
        Part("car");

        Rotation = car.Heading;
        Depth = Depths.Car;
        Interpolate = true; // The car moves in fixed steps, and the display may be faster.
    }

    /// <summary>Goes to where the car is now, without gliding there.</summary>
    public void Jump()
    {
        Position = _car.Position;
        Rotation = _car.Heading;
        ResetInterpolation();
    }

    protected override void FixedUpdate(GameTime time)
    {
        Position = _car.Position;
        Rotation = _car.Heading;
    }

    protected override void PreUpdate(GameTime time)
    {
        _shadow.Position = Angles.Rotate(ShadowOffset, -Rotation);
        foreach (var wheel in _frontWheels)
            wheel.Rotation = Math.Clamp(2 * _car.WheelAngle, -0.55f, 0.55f);
    }
}
