using System.Numerics;
using System.Runtime.InteropServices;

namespace Phasor.Rendering;

/// <summary>A number that changes by itself, as a shader reads it.</summary>
/// <param name="From">Where it begins.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Timing">The milliseconds of one way in the low 22 bits, then a bit each for yoyo and once, and then the ease's row.</param>
/// <param name="Start">When it begins, in milliseconds of its layer's time.</param>
internal readonly record struct PackedMotion(float From, float To, uint Timing, int Start)
{
    public const int MaxDuration = (1 << 22) - 1, EaseShift = 24;
    public const uint Yoyo = 1 << 22, Once = 1 << 23;
}

/// <summary>One sprite as the shader reads it, in eight attributes of four words.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct PackedSprite
{
    public PackedMotion X, Y, Rotation, ScaleX, ScaleY, Alpha;
    public Vector2 Origin, ScrollFactor;
    public Color Tint;

    // The first of its rows of frames in the low 16 bits, and how many they are in the others.
    public uint Frames;
    public uint AnimationLength;
    public int AnimationStart;
}

/// <summary>Sprites that a renderer keeps in the GPU's memory, and copies again only as far as they change.</summary>
public sealed class SpriteBuffer
{
    /// <summary>The bytes of one sprite: eight attributes, each of four unsigned words.</summary>
    public const int Stride = 128;

    // Changes are tracked for stretches of this many sprites.
    private const int Stretch = 256;

    private PackedSprite[] _sprites = [];
    private int[] _versions = [];

    internal SpriteBuffer(Texture table) => Table = table;

    /// <summary>The attributes' names in the shader, by location.</summary>
    public static IReadOnlyList<string> Attributes { get; } =
        ["inX", "inY", "inRotation", "inScaleX", "inScaleY", "inAlpha", "inAnchors", "inLook"];

    /// <summary>The number of sprites to draw, each as a strip of four vertices.</summary>
    public int Count { get; private set; }

    /// <summary>A number that goes up with each change.</summary>
    public int Version { get; private set; }

    /// <summary>The sprites' bytes, and the room for more after them.</summary>
    public ReadOnlySpan<byte> Bytes => MemoryMarshal.AsBytes(_sprites.AsSpan());

    /// <summary>The texture that the shader reads frames and eases from, as <c>uSpriteTable</c>.</summary>
    public Texture Table { get; internal set; }

    internal ReadOnlySpan<PackedSprite> Sprites => _sprites.AsSpan(0, Count);

    /// <summary>The next range of bytes from an offset on that has changed since a version. It is empty if there is none.</summary>
    public (int Offset, int Length) FindChange(int sinceVersion, int offset)
    {
        int first = (offset / Stride + Stretch - 1) / Stretch;
        while (first < _versions.Length && _versions[first] <= sinceVersion)
            first++;
        int end = first;
        while (end < _versions.Length && _versions[end] > sinceVersion)
            end++;
        return (first * Stretch * Stride, end == first ? 0 : (Math.Min(end * Stretch, _sprites.Length) - first * Stretch) * Stride);
    }

    internal void Reserve(int count)
    {
        if (count <= _sprites.Length)
            return;

        Array.Resize(ref _sprites, count);
        Array.Resize(ref _versions, (count + Stretch - 1) / Stretch);
    }

    /// <summary>Replaces a sprite, or adds one after the last.</summary>
    internal void Set(int index, in PackedSprite sprite)
    {
        _sprites[index] = sprite;
        _versions[index / Stretch] = ++Version;
        Count = Math.Max(Count, index + 1);
    }

    internal void Truncate(int count) => Count = count;
}

/// <summary>What one draw of a <see cref="SpriteBuffer"/> gives its shader as <c>uSpriteView</c>, in four vectors.</summary>
/// <param name="Axes">The layer's axes in device pixels.</param>
/// <param name="Places">Its origin there, then how far the camera moves a sprite whose horizontal scroll factor is 0.</param>
/// <param name="More">The same for the vertical one, the opacity, and the nudge of rounded corners, or -1 for no rounding.</param>
/// <param name="Words">The high and low 16 bits of the time, its fraction, and the slots and modes of each vertex.</param>
internal readonly record struct SpriteView(Vector4 Axes, Vector4 Places, Vector4 More, Vector4 Words);
