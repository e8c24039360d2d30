using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>Cuts upright quads off at a rectangle. Unlike a scissor or a mask, that costs no draw call and can be rotated.</summary>
internal static class QuadCropper
{
    /// <summary>A quad that lies outside keeps its place in the list, with no area.</summary>
    public static void Crop(Span<MeshQuad> quads, Rectangle within)
    {
        foreach (ref var quad in quads)
        {
            var from = quad.Position[0];
            var to = quad.Position[3];
            var keptFrom = Vector2.Clamp(from, within.TopLeft, within.BottomRight);
            var keptTo = Vector2.Clamp(to, within.TopLeft, within.BottomRight);
            if (keptFrom == from && keptTo == to)
                continue;

            quad.Position = Quad.Of(new(keptFrom, keptTo - keptFrom));
            if (keptFrom.X != keptTo.X && keptFrom.Y != keptTo.Y)
                quad.TexCoords = PartOf(quad.TexCoords, (keptFrom - from) / (to - from), (keptTo - from) / (to - from));
        }
    }

    private static Quad PartOf(Quad whole, Vector2 from, Vector2 to)
    {
        Vector2 At(float x, float y) => whole[0] + (whole[1] - whole[0]) * x + (whole[2] - whole[0]) * y;
        return new(At(from.X, from.Y), At(to.X, from.Y), At(from.X, to.Y), At(to.X, to.Y));
    }
}
