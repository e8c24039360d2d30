using System.Numerics;
using Phasor;
using Phasor.Geometry;
using Phasor.RigidBodies;

namespace Racer;

/// <summary>Shows a car: its shadow, two wheels that steer, and its bodywork. It follows the car's rigid body.</summary>
public sealed class CarView : Container
{
    // The art is drawn at twice its size, so that it stays crisp when it turns.
    private const float ArtScale = 0.5f;

    private static readonly Vector2 ShadowOffset = new(4, 6);

    private readonly Image _shadow;
    private readonly Image[] _frontWheels;

    /// <summary>Makes the player's car or, with a paint, a rival's.</summary>
    public CarView(Scene scene, Color? paint = null) : base(scene, 0, 0)
    {
        Image Part(string texture, float x = 0, float y = 0) => Children.Add(new Image(scene, x, y, texture).SetScale(ArtScale));

        const float Axle = Car.Wheelbase / 2;
        _shadow = Part("car-shadow");
        _frontWheels = [Part("wheel", Axle, -Car.HalfTrack), Part("wheel", Axle, Car.HalfTrack)];
        Part("wheel", -Axle, -Car.HalfTrack);
        Part("wheel", -Axle, Car.HalfTrack);
        Part(paint is null ? "car" : RivalArt.Key).SetTint(paint ?? Color.White);

        Depth = Depths.Car;
        Paint = paint ?? Look.Accent;
        Car = new Car(scene.RigidBodies.AddEmptyBody(this));
    }

    public Car Car { get; }

    public Color Paint { get; }

    protected override void PreUpdate(GameTime time)
    {
        _shadow.Position = Angles.Rotate(ShadowOffset, -Rotation);
        foreach (var wheel in _frontWheels)
            wheel.Rotation = Math.Clamp(2 * Car.WheelAngle, -0.55f, 0.55f);
    }
}
