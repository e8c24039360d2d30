using System.Runtime.Intrinsics;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Makes a quad of each particle.</summary>
internal sealed class ParticleQuads(ParticlePool pool) : QuadSource
{
    public override int Count => pool.Particles.Length;

    public override Frame FrameOf(int index) => pool.Rules.Frames[pool.Particles[index].FrameIndex];

    public override QuadsWritten Write(int from, int to, QuadRoom room)
    {
        var (placement, viewMin, viewMax, leastFullScale, alpha, roundsPixels) = View;
        var (texture, slots, vertices, next) = room;
        var frames = pool.Rules.Frames;
        var stretch = VectorLanes.Twice(new(pool.Rules.Config.Stretch, 1));
        var leastScale = Vector128.Create(float.MaxValue);
        var features = DrawFeatures.None;
        var particles = pool.Particles[..to];
        int index = from;
        for (; index < particles.Length; index++)
        {
            ref var particle = ref particles[index];
            var frame = frames[particle.FrameIndex];
            var scale = stretch * Vector128.Create(particle.Scale);
            var quad = frame.PivotedCorners * scale;
            if (BitConverter.SingleToInt32Bits(particle.Rotation) << 1 != 0)
                quad = Rotations.Rotate(quad, particle.Rotation);
            quad = placement.Apply(quad + VectorLanes.Twice(particle.Position));
            if (roundsPixels)
                quad = PixelSnap.Corners(quad, frame.Texture.Filter);
            if (quad.IsOutside(viewMin, viewMax))
                continue;
            if (frame.Texture != texture)
                break;

            QuadWriter.Write(ref vertices[4 * next++], frame, slots, quad.Top, quad.Bottom, particle.Color.Faded(alpha));
            leastScale = VectorLanes.Min(leastScale, scale * scale);
            features |= frame.Features;
        }

        bool shrinks = Vector128.LessThanAny(leastScale, Vector128.Create(leastFullScale));
        return new(index, next - room.First, shrinks ? features | DrawFeatures.Mipmaps : features);
    }
}
