using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Phasor.Rendering;

/// <summary>Writes quads as vertices. This is the only code that knows where a <see cref="BatchVertex"/> keeps its fields.</summary>
internal static class QuadWriter
{
    private const int HalvesPerQuad = 8;

    /// <summary>Writes a quad of one tint. It takes the halves, as a browser's interpreter would copy a Quad.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write(ref BatchVertex first, Frame frame, uint slots, Vector128<float> top, Vector128<float> bottom, Color tint)
    {
        var tail = WithTint(TailOf(frame, slots), tint);
        ref var next = ref Unsafe.As<BatchVertex, Vector128<float>>(ref first);
        WriteTwo(ref next, top, frame.TexCoords.Top, tail, tail);
        WriteTwo(ref Unsafe.Add(ref next, HalvesPerQuad / 2), bottom, frame.TexCoords.Bottom, tail, tail);
    }

    /// <summary>Writes a quad of a part of a frame, with a tint for each corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write(ref BatchVertex first, Frame frame, uint slots, in Quad position, in Quad texCoords, CornerColors tints)
    {
        var tail = TailOf(frame, slots);
        ref var next = ref Unsafe.As<BatchVertex, Vector128<float>>(ref first);
        WriteTwo(ref next, position.Top, texCoords.Top, WithTint(tail, tints.TopLeft), WithTint(tail, tints.TopRight));
        next = ref Unsafe.Add(ref next, HalvesPerQuad / 2);
        WriteTwo(ref next, position.Bottom, texCoords.Bottom, WithTint(tail, tints.BottomLeft), WithTint(tail, tints.BottomRight));
    }

    // Native AOT does WithElement through memory, which stalls the next read.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> TailOf(Frame frame, uint slots) =>
        frame.VertexTail | Vector128.Shuffle(Vector128.CreateScalar(slots), Vector128.Create(1u, 1, 1, 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> WithTint(Vector128<uint> tail, Color tint) =>
        (tail | Vector128.CreateScalar(Unsafe.BitCast<Color, uint>(tint))).AsSingle();

    /// <summary>Writes the left and the right vertex of a quad's top or bottom.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteTwo(
        ref Vector128<float> next, Vector128<float> points, Vector128<float> texCoords, Vector128<float> left, Vector128<float> right)
    {
        next = VectorLanes.Firsts(points, texCoords);
        Unsafe.Add(ref next, 1) = left;
        Unsafe.Add(ref next, 2) = VectorLanes.Seconds(points, texCoords);
        Unsafe.Add(ref next, 3) = right;
    }
}
