using NUnit.Framework.Constraints;

namespace Phasor.Tests;

/// <summary>Constraints with a tolerance for each component.</summary>
internal static class Near
{
    public static Constraint To(float x, float y, float within = 1e-3f) => To(new Vector2(x, y), within);

    public static Constraint To(Vector2 expected, float within = 1e-3f) =>
        Is.EqualTo(expected).Using<Vector2>((a, b) => Vector2.LessThanOrEqualAll(Vector2.Abs(a - b), new(within)));

    public static Constraint To(Rectangle expected, float within = 1e-3f) => Is.EqualTo(expected).Using<Rectangle>((a, b) =>
        Vector2.LessThanOrEqualAll(Vector2.Max(Vector2.Abs(a.TopLeft - b.TopLeft), Vector2.Abs(a.Size - b.Size)), new(within)));

    public static Constraint ToColor(Color expected, int within = 1) => Is.EqualTo(expected).Using<Color>((a, b) =>
        ((int[])[a.R - b.R, a.G - b.G, a.B - b.B, a.A - b.A]).All(difference => Math.Abs(difference) <= within));
}
