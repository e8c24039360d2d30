namespace Phasor.Renderer.GL;

/// <summary>The OpenGL enums that the renderer uses. WebGL 2 has them all, with the same numbers.</summary>
internal static class GLConstants
{
    public const uint RendererName = 0x1F01;
    public const uint Version = 0x1F02;
    public const uint MaxTextureSize = 0x0D33;
    public const uint MaxTextureImageUnits = 0x8872;
    public const uint MaxFragmentUniformComponents = 0x8B49;

    public const uint Dither = 0x0BD0;
    public const uint Blend = 0x0BE2;
    public const uint ScissorTest = 0x0C11;

    public const uint SourceColor = 0x0300;
    public const uint FuncAdd = 0x8006;
    public const uint Min = 0x8007;
    public const uint Max = 0x8008;
    public const uint FuncSubtract = 0x800A;
    public const uint FuncReverseSubtract = 0x800B;

    public const uint Points = 0;
    public const uint Lines = 1;
    public const uint LineStrip = 3;
    public const uint Triangles = 4;
    public const uint TriangleStrip = 5;
    public const uint TriangleFan = 6;

    public const uint UnsignedByte = 0x1401;
    public const uint UnsignedInt = 0x1405;
    public const uint UnsignedShort = 0x1403;
    public const uint Float = 0x1406;

    public const uint ArrayBuffer = 0x8892;
    public const uint ElementArrayBuffer = 0x8893;
    public const uint StreamDraw = 0x88E0;
    public const uint StaticDraw = 0x88E4;

    public const uint Nearest = 0x2600;
    public const uint Linear = 0x2601;
    public const uint LinearMipmapNearest = 0x2701;
    public const uint TextureMagFilter = 0x2800;
    public const uint TextureMinFilter = 0x2801;
    public const uint TextureWrapS = 0x2802;
    public const uint TextureWrapT = 0x2803;
    public const uint ClampToEdge = 0x812F;
    public const uint TextureMaxLevel = 0x813D;

    public const uint Framebuffer = 0x8D40;

    public const uint FragmentShader = 0x8B30;
    public const uint VertexShader = 0x8B31;
}
