using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Phasor.Rendering;

/// <summary>How a vertex's quad is coloured and sampled.</summary>
[Flags]
public enum VertexModes : byte
{
    /// <summary>The tint multiplies the texel, and sampling stops at the frame's edges.</summary>
    None = 0,

    /// <summary>The tint replaces the texel's colour, and the texel's alpha is kept.</summary>
    TintFill = 1,

    /// <summary>The frame repeats beyond its edges.</summary>
    Wrap = 2,

    /// <summary>Beyond the frame's edges, the quad is transparent.</summary>
    Bounded = 4,

    /// <summary>The command's lights shine on the quad. The batch sets this.</summary>
    Lit = 8,

    /// <summary>The quad's dark texels shadow themselves. The batch sets this.</summary>
    SelfShadow = 16,

    /// <summary>The quad's frame is stored rotated by 90 degrees. The batch sets this.</summary>
    RotatedFrame = 32,
}

/// <summary>
/// One corner as a renderer receives it, in 32 bytes. A quad is four of them: top-left, top-right, bottom-left and
/// bottom-right, drawn as the triangles 0 1 2 and 2 1 3. A lone triangle repeats its last corner.
/// </summary>
[StructLayout(LayoutKind.Sequential, Size = 32)]
public readonly struct BatchVertex
{
    /// <summary>The vertex's position, in the target's device pixels, from its top-left corner.</summary>
    public Vector2 Position { get; }

    /// <summary>The vertex's texture coordinates, in texels from the texture's top-left corner.</summary>
    public Vector2 TexCoord { get; }

    /// <summary>The vertex's tint and opacity, with straight alpha.</summary>
    public Color Tint { get; }

    /// <summary>The left edge of the frame that sampling must stay within, in texels.</summary>
    public ushort FrameLeft { get; }

    /// <summary>The frame's top edge, in texels.</summary>
    public ushort FrameTop { get; }

    /// <summary>The frame's right edge, in texels.</summary>
    public ushort FrameRight { get; }

    /// <summary>The frame's bottom edge, in texels.</summary>
    public ushort FrameBottom { get; }

    /// <summary>Which of its command's textures the vertex shows.</summary>
    public byte TextureSlot { get; }

    /// <summary>How the vertex is coloured and sampled.</summary>
    public VertexModes Modes { get; }

    /// <summary>Which of its command's textures is the vertex's normal map, plus one; or 0.</summary>
    public byte NormalSlot { get; }

    /// <summary>The second half of a vertex, with only the frame filled in.</summary>
    internal static Vector128<uint> TailFor(PixelRect frame, bool isRotated) => Vector128.Create(
        0, (uint)(frame.X | frame.Y << 16), (uint)(frame.Right | frame.Bottom << 16), isRotated ? (uint)VertexModes.RotatedFrame << 8 : 0);
}
