using System.Numerics;
using System.Text;
using Phasor;

namespace ArtGenerator;

/// <summary>A cut gem as an OBJ file, with a colour for each facet.</summary>
internal static class ModelArt
{
    private const int Sides = 10;

    public static string Gem()
    {
        var file = new StringBuilder("# A cut gem.");
        int facets = 0;
        void Facet(params Vector3[] corners)
        {
            float lit = Vector3.Dot(Plane.CreateFromVertices(corners[0], corners[1], corners[2]).Normal, Vector3.Normalize(new(-2, 2, 3)));
            var color = Color.Lerp(0x9c1256, 0xffc2d8, 0.15f + 0.45f * lit * lit * lit + 0.2f * (facets++ % 7 % 3)).ToVector();
            foreach (var corner in corners)
                file.Append((string)$"\nv {corner.X:0.###} {corner.Y:0.###} {corner.Z:0.###} {color.X:0.##} {color.Y:0.##} {color.Z:0.##}");
            file.Append("\nf ").AppendJoin(' ', Enumerable.Range(-corners.Length, corners.Length));
        }

        Facet([.. Enumerable.Range(0, Sides).Select(side => Table(side))]);
        for (int side = 0; side < Sides; side++)
        {
            Facet(Table(side), Girdle(side + 0.5f), Table(side + 1));
            Facet(Girdle(side - 0.5f), Girdle(side + 0.5f), Table(side));
            Facet(Girdle(side + 0.5f), Girdle(side - 0.5f), new(0, -1.1f, 0));
        }

        return file.ToString();
    }

    private static Vector3 Table(float side) => Girdle(side) * 0.6f + new Vector3(0, 0.55f, 0);

    private static Vector3 Girdle(float side) => new(MathF.Sin(side * MathF.Tau / Sides), 0.2f, MathF.Cos(side * MathF.Tau / Sides));
}
