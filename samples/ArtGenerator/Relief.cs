using System.Numerics;
using Phasor;

namespace ArtGenerator;

/// <summary>Makes normal maps from heights.</summary>
internal static class Relief
{
    /// <param name="width">Of the picture.</param>
    /// <param name="height">Of the picture.</param>
    /// <param name="heightAt">In pixels, at any point of it.</param>
    public static Sketch Normals(int width, int height, Func<Vector2, float> heightAt) => Sketch.Shade(width, height, point =>
    {
        float Slope(Vector2 way) => heightAt(point + way / 2) - heightAt(point - way / 2);
        var normal = Vector3.Normalize(new(-Slope(Vector2.UnitX), Slope(Vector2.UnitY), 1));

        // Fewer levels make a far smaller file, and look the same.
        return Color.FromVector(new((Vector3.Round(normal * 24) / 24 + Vector3.One) / 2, 1));
    });
}
