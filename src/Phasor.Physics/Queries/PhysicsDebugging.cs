using Phasor.Geometry;
using Phasor.Rendering;
using static System.FormattableString;

namespace Phasor.Physics;

/// <summary>Debug drawing for arcade physics.</summary>
public static class PhysicsDebugging
{
    // How far ahead a velocity's line reaches, in seconds.
    private const float VelocityLineSeconds = 0.2f;

    extension(ArcadePhysics physics)
    {
        /// <summary>
        /// Draws the hitboxes in view, from a scene's <c>Render</c>: dynamic bodies pink, immovable ones orange and static ones blue, with
        /// their velocities in green.
        /// </summary>
        public void RenderDebug(DrawContext context)
        {
            var view = (context.Debug.Camera ?? context.Camera).WorldView;
            foreach (var body in physics.Slots.All)
            {
                if (body is { IsActive: true } && body.Synced.Box.Touches(new(view.TopLeft, view.BottomRight)))
                    Draw(context.Debug, body);
            }
        }
    }

    internal static (string Name, string Value)[] Describe(Body body) =>
    [
        ("body", Invariant($"{body.Kind}, {body.Size.X:0.#} × {body.Size.Y:0.#}{(body.Enabled ? "" : ", disabled")}")),
        ("velocity", Invariant($"{body.VelocityX:0.#;-0.#;0}, {body.VelocityY:0.#;-0.#;0}")),
        ("touching", (body.Blocked | body.Touching).ToString()),
    ];

    private static void Draw(DebugDraw debug, Body body)
    {
        Color color = body.Kind switch { BodyKind.Dynamic => 0xff4fd8, BodyKind.Immovable => 0xffa23d, _ => 0x4db8ff };
        if (body.Outline is { Corners: var corners } outline)
        {
            for (int i = outline.IsChain ? 1 : 0; i < corners.Length; i++)
                debug.Shape(new Line(corners[(i + corners.Length - 1) % corners.Length], corners[i]).Offset(body.RawCenter), color);
        }
        else if (body.IsCircle)
        {
            debug.Shape(new Circle(body.RawCenter, body.HalfSize.X), color);
        }
        else
        {
            debug.Shape(body.Bounds, color);
        }

        if (body.Kind != BodyKind.Static && body.Speed > 1)
            debug.Shape(new Line(body.RawCenter, body.RawCenter + body.Velocity * VelocityLineSeconds));
    }
}
