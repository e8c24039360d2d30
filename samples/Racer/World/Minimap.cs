using Phasor;
using Phasor.Geometry;

namespace Racer;

/// <summary>A second camera, which shows only the road and a dot for the car.</summary>
public static class Minimap
{
    private const float Zoom = 0.052f;

    public static Rectangle Area => new(790, 20, 150, 150);

    public static void AddTo(Scene scene, Container car)
    {
        var dot = car.Children.Add(new CircleShape(scene, 0, 0, 5 / Zoom).SetFillStyle(Look.Accent));
        scene.Cameras.Main.Ignore(dot);
        scene.Cameras.Add(Area.X, Area.Y, Area.Width, Area.Height).SetZoom(Zoom).SetBackground(0x14301f)
            .StartFollow(car, offset: new(0, 400))
            .Ignore([.. scene.Children.Where(child => child.Depth is not (Depths.Road or Depths.Car))]).LightsEnabled = false;
    }
}
