using System.Runtime.Intrinsics;

namespace Phasor.Rendering;

/// <summary>Where the quads of one texture go.</summary>
/// <param name="Texture">Null if there is no room yet.</param>
/// <param name="Slots">The last word of each vertex: its textures' slots and its modes.</param>
/// <param name="Vertices">The room.</param>
/// <param name="First">The index of the first quad to write.</param>
internal readonly record struct QuadRoom(Texture? Texture, uint Slots, BatchVertex[] Vertices, int First);

/// <summary>What has been written.</summary>
/// <param name="Next">The first item that has not been dealt with.</param>
/// <param name="Quads">How many were in view.</param>
/// <param name="Features">What they need.</param>
internal readonly record struct QuadsWritten(int Next, int Quads, DrawFeatures Features);

/// <summary>How a source's items get to the device.</summary>
/// <param name="Placement">From the source's pixels.</param>
/// <param name="ViewMin">The corner before which they are culled.</param>
/// <param name="ViewMax">The corner beyond which they are culled.</param>
/// <param name="LeastFullScale">The square of the least scale that needs no mipmaps.</param>
/// <param name="Alpha">What their opacity is multiplied by.</param>
/// <param name="RoundsPixels">Whether upright quads are moved to whole pixels.</param>
internal readonly record struct QuadView(
    QuadTransform Placement, Vector128<float> ViewMin, Vector128<float> ViewMax, float LeastFullScale, float Alpha, bool RoundsPixels);

/// <summary>An array of items that each make one quad, as particles do.</summary>
internal abstract class QuadSource
{
    public QuadView View { get; set; }

    public abstract int Count { get; }

    public abstract Frame FrameOf(int index);

    /// <summary>
    /// Writes the items of a range that are in view, and stops at one of another texture. Several threads may run this at once.
    /// </summary>
    /// <param name="from">The first item.</param>
    /// <param name="to">The item after the last. There is room for all.</param>
    /// <param name="room">Where they go.</param>
    public abstract QuadsWritten Write(int from, int to, QuadRoom room);
}
