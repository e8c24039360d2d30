using Phasor;
using Phasor.Geometry;

namespace Racer;

/// <summary>A second camera, which shows only the road and a dot for each car.</summary>
public static class Minimap
{
    private const float Zoom = 0.052f;

    public static Rectangle Area => new(790, 20, 150, 150);

    public static void AddTo(Scene scene, IReadOnlyList<CarView> cars)
    {
        foreach (var car in cars)
            scene.Cameras.Main.Ignore(car.Children.Add(new CircleShape(scene, 0, 0, (car == cars[0] ? 5 : 3.5f) / Zoom, car.Paint)));
        scene.Cameras.Add(Area.X, Area.Y, Area.Width, Area.Height).SetZoom(Zoom).SetBackground(0x14301f)
            .StartFollow(cars[0], offset: new(0, 400))
            .Ignore([.. scene.Children.Where(child => child.Depth is not (Depths.Road or Depths.Car))]).LightsEnabled = false;
    }
}
