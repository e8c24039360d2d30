using System.Runtime.InteropServices;

namespace Phasor.Renderer.Canvas;

/// <summary>Premultiplied RGBA8 pixels that Skia draws into and samples in place, so that neither makes a copy.</summary>
internal sealed class Surface(int width, int height) : IDisposable
{
    /// <summary>Skia's edges are 16.16 fixed point, and the difference of two must fit.</summary>
    public const int MaxSide = 16384;

    private const int PixelBytes = 4;

    private readonly Color[] _pixels = GC.AllocateArray<Color>(width * height, pinned: true);
    private readonly BoundedCache<Sampling, SKShader> _shaders = new(capacity: 4096);
    private SKSurface? _surface;
    private TiledFrameCache? _tiledFrames;

    public int Width => width;

    public int Height => height;

    public PixelRect Bounds => new(0, 0, width, height);

    public Span<Color> Pixels => _pixels;

    /// <summary>The version of the texture that it is a copy of.</summary>
    public int Version { get; set; }

    /// <summary>Whether every pixel is known to be opaque, which makes some blend modes cheaper.</summary>
    public bool IsOpaque { get; set; }

    public SKCanvas Canvas => field ??= CreateCanvas();

    public TiledFrameCache TiledFrames => _tiledFrames ??= new(this);

    public void Clear(PixelRect area, Color premultiplied)
    {
        area = area.Intersection(Bounds);
        for (int y = area.Y; y < area.Bottom; y++)
            Pixels.Slice(y * width + area.X, area.Width).Fill(premultiplied);
        IsOpaque = premultiplied.A == 255 && (IsOpaque || area == Bounds);
    }

    public PixelBuffer Read(PixelRect area)
    {
        var picture = new PixelBuffer(area.Width, area.Height);
        for (int row = 0; row < area.Height; row++)
            Pixels.Slice((area.Y + row) * width + area.X, area.Width).CopyTo(picture.Pixels[(row * area.Width)..]);
        return picture;
    }

    /// <summary>A shader whose coordinates are texels from the frame's corner. It sees nothing outside the frame.</summary>
    public SKShader ShaderFor(Sampling sampling) => _shaders.Find(sampling) ?? _shaders.Add(sampling, CreateShader(sampling));

    public void Dispose()
    {
        _shaders.Dispose();
        _tiledFrames?.Dispose();
        _surface?.Dispose();
    }

    private static SKImageInfo InfoOf(PixelRect area) => new(area.Width, area.Height, SKColorType.Rgba8888, SKAlphaType.Premul);

    // Skia's own decal mode would fade a filtered frame out over its outermost texels.
    private static SKShader ClipToFrame(SKShader texels, PixelRect frame)
    {
        using var white = SKImage.FromPixelCopy(InfoOf(new(0, 0, 1, 1)), (ReadOnlySpan<byte>)[255, 255, 255, 255]);
        using var inside = white.ToShader(
            SKShaderTileMode.Decal, SKShaderTileMode.Decal, new SKSamplingOptions(SKFilterMode.Nearest),
            SKMatrix.CreateScale(frame.Width, frame.Height));
        using (texels)
            return SKShader.CreateCompose(texels, inside, SKBlendMode.DstIn);
    }

    private SKCanvas CreateCanvas()
    {
        _surface = SKSurface.Create(InfoOf(Bounds), AddressOf(Bounds), width * PixelBytes);
        return _surface.Canvas;
    }

    private nint AddressOf(PixelRect area) => Marshal.UnsafeAddrOfPinnedArrayElement(_pixels, area.Y * width + area.X);

    private SKShader CreateShader(Sampling sampling)
    {
        using var image = SKImage.FromPixels(InfoOf(sampling.Frame), AddressOf(sampling.Frame), width * PixelBytes);
        var beyond = (sampling.Edges & VertexModes.Wrap) != 0 ? SKShaderTileMode.Repeat : SKShaderTileMode.Clamp;
        var shader = image.ToShader(beyond, beyond, new SKSamplingOptions(sampling.IsLinear ? SKFilterMode.Linear : SKFilterMode.Nearest));
        return (sampling.Edges & VertexModes.Bounded) != 0 ? ClipToFrame(shader, sampling.Frame) : shader;
    }
}
