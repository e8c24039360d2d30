using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace Platformer;

/// <summary>Running under the left thumb and jumping under the right, and a pause button.</summary>
public sealed class TouchButtons : Container
{
    private const float Radius = 52;

    private static readonly Color Plate = new(20, 16, 40, 110);

    private static readonly (Vector2 Center, float Angle, Controls Gives)[] Buttons =
    [
        (new(80, 460), 180, new(-1)),
        (new(208, 460), 0, new(1)),
        (new(752, 460), 90, new(0, Drop: true)),
        (new(880, 460), -90, new(0, Jump: true)),
    ];

    public TouchButtons(Scene scene, Action pause) : base(scene)
    {
        foreach (var (center, angle, _) in Buttons)
        {
            var arrow = scene.Add.Graphics().FillStyle(Color.White, 0.85f).FillTriangle(-14, -20, 22, 0, -14, 20);
            Add(AddPlate(scene, center, Radius), arrow.SetPosition(center.X, center.Y).SetAngle(angle));
        }

        var pauseButton = AddPlate(scene, new(480, 40), 30);
        pauseButton.Click += _ => pause();
        Add(pauseButton, scene.Add.Graphics().FillStyle(Color.White, 0.85f).FillRect(470, 28, 7, 24).FillRect(483, 28, 7, 24));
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
                    sum = sum.And(gives);
            }
        }

        return sum;
    }

    private static CircleShape AddPlate(Scene scene, Vector2 center, float radius) =>
        scene.Add.Circle(center.X, center.Y, radius, Plate).SetStrokeStyle(2, Color.White, 0.5f);
}
