using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Makes a quad of each of a blitter's bobs.</summary>
internal sealed class BobQuads(List<Bob> bobs) : QuadSource
{
    public override int Count => bobs.Count;

    public override Frame FrameOf(int index) => bobs[index].Frame;

    public override QuadsWritten Write(int from, int to, QuadRoom room)
    {
        var (placement, viewMin, viewMax, leastFullScale, alpha, roundsPixels) = View;
        var (texture, slots, vertices, next) = room;
        var features = leastFullScale > 1 ? DrawFeatures.Mipmaps : DrawFeatures.None;
        var range = CollectionsMarshal.AsSpan(bobs)[..to];
        int index = from;
        for (; index < range.Length; index++)
        {
            var bob = range[index];
            var frame = bob.Frame;
            var quad = frame.Corners;
            if (bob.FlipX | bob.FlipY)
                quad = new QuadTransform(Matrix3x2.CreateScale(bob.FlipX ? -1 : 1, bob.FlipY ? -1 : 1, frame.Size / 2)).Apply(quad);
            quad = placement.Apply(quad + VectorLanes.Twice(bob.Position));
            if (roundsPixels)
                quad = PixelSnap.Corners(quad, frame.Texture.Filter);
            if (!bob.Visible || quad.IsOutside(viewMin, viewMax))
                continue;
            if (frame.Texture != texture)
                break;

            QuadWriter.Write(ref vertices[4 * next++], frame, slots, quad.Top, quad.Bottom, bob.Tint.Faded(bob.Alpha * alpha));
            features |= frame.Features;
        }

        return new(index, next - room.First, features);
    }
}
