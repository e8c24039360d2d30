using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace Racer;

/// <summary>Steering under the left thumb and pedals under the right. They show once the screen has been touched.</summary>
public sealed class TouchButtons : Container
{
    private const float Radius = 50;

    private static readonly (Vector2 Center, string Label, Controls Gives)[] Buttons =
    [
        (new(76, 464), "LEFT", new(0, -1)),
        (new(200, 464), "RIGHT", new(0, 1)),
        (new(604, 464), "BRAKE", new(-1, 0)),
        (new(724, 464), "GAS", new(1, 0)),
        (new(724, 344), "DRIFT", new(1, 0, Handbrake: true)),
    ];

    public TouchButtons(Scene scene) : base(scene)
    {
        Visible = scene.Game.Input.ActivePointer.WasTouch;
        scene.Input.PointerDown += e => Visible = e.Pointer.WasTouch;
        foreach (var (center, label, _) in Buttons)
        {
            Add(
                scene.Add.Circle(center.X, center.Y, Radius, Look.Plate with { A = 130 }).SetStrokeStyle(2, Color.White, 0.5f),
                scene.Add.Text(center.X, center.Y, label, Look.Label with { Size = 16 }).SetOrigin(0.5f));
        }
    }

    /// <summary>What the fingers ask for. A thumb can slide from one button to the next without lifting.</summary>
    public static Controls Read(IReadOnlyList<Pointer> touches)
    {
        Controls sum = default;
        for (int i = 0; i < touches.Count; i++)
        {
            foreach (var (center, _, gives) in Buttons)
            {
                if (new Circle(center.X, center.Y, 1.2f * Radius).Contains(touches[i].Position))
                    sum = new(sum.Throttle + gives.Throttle, sum.Steer + gives.Steer, sum.Handbrake || gives.Handbrake);
            }
        }

        return sum;
    }
}
