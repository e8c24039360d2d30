using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Phasor.Rendering;

/// <summary>
/// Room in the batch for quads of one frame, which are written with no more questions asked. Nothing else may use the batch until the
/// run has ended. This is the only code that knows where a <see cref="BatchVertex"/> keeps its fields.
/// </summary>
internal ref struct QuadRun
{
    private const int HalvesPerQuad = 8;

    private readonly Quad _texCoords;
    private readonly Vector128<uint> _tail;

    // Not a span, whose many small calls use up what the JIT will inline into a sprite's Draw.
    private ref Vector128<float> _next;

    /// <param name="first">The first vertex to fill.</param>
    /// <param name="room">How many quads fit from there.</param>
    /// <param name="frame">What they show.</param>
    /// <param name="texCoords">Which part of it.</param>
    /// <param name="slots">The last word of each vertex: its textures' slots and its modes.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public QuadRun(ref BatchVertex first, int room, Frame frame, Quad texCoords, uint slots)
    {
        _next = ref Unsafe.As<BatchVertex, Vector128<float>>(ref first);

        // Native AOT does WithElement through memory, which stalls the next read.
        _tail = frame.VertexTail | Vector128.Shuffle(Vector128.CreateScalar(slots), Vector128.Create(1u, 1, 1, 0));
        _texCoords = texCoords;
        Frame = frame;
        Room = room;
    }

    public Frame? Frame { get; }

    /// <summary>How many more quads fit. Ask before adding one.</summary>
    public int Room { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Takes(Frame frame) => frame == Frame && Room > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Quad position, Color tint)
    {
        var tail = TailWith(tint);
        Add(position, tail, tail, tail, tail);
    }

    public void Add(Quad position, CornerColors tints) =>
        Add(position, TailWith(tints.TopLeft), TailWith(tints.TopRight), TailWith(tints.BottomLeft), TailWith(tints.BottomRight));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vector128<float> TailWith(Color tint) =>
        (_tail | Vector128.CreateScalar(Unsafe.BitCast<Color, uint>(tint))).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(Quad position, Vector128<float> first, Vector128<float> second, Vector128<float> third, Vector128<float> fourth)
    {
        _next = VectorLanes.Firsts(position.Top, _texCoords.Top);
        Unsafe.Add(ref _next, 1) = first;
        Unsafe.Add(ref _next, 2) = VectorLanes.Seconds(position.Top, _texCoords.Top);
        Unsafe.Add(ref _next, 3) = second;
        Unsafe.Add(ref _next, 4) = VectorLanes.Firsts(position.Bottom, _texCoords.Bottom);
        Unsafe.Add(ref _next, 5) = third;
        Unsafe.Add(ref _next, 6) = VectorLanes.Seconds(position.Bottom, _texCoords.Bottom);
        Unsafe.Add(ref _next, 7) = fourth;
        _next = ref Unsafe.Add(ref _next, HalvesPerQuad);
        Room--;
    }
}
