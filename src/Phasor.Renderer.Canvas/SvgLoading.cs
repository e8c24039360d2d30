using System.Numerics;
using System.Runtime.InteropServices;
using System.Xml;
using Svg;
using Svg.Model;
using Svg.Skia;

namespace Phasor.Renderer.Canvas;

/// <summary>The size at which a drawing becomes a texture. By default it is the drawing's own.</summary>
public sealed record SvgConfig
{
    /// <summary>The texture's width, in pixels. With no height, that follows from the drawing's shape.</summary>
    public int? Width { get; init => field = value is { } width ? Guard.Positive(width) : null; }

    /// <summary>The texture's height, in pixels. With no width, that follows from the drawing's shape.</summary>
    public int? Height { get; init => field = value is { } height ? Guard.Positive(height) : null; }

    /// <summary>The multiplier of the texture's size. Defaults to 1.</summary>
    public float Scale { get; init => field = Guard.Positive(value); } = 1;
}

/// <summary>Adds <c>Svg</c> to the loader, for any renderer on the desktop.</summary>
public static class SvgLoading
{
    extension(Loader load)
    {
        /// <summary>Loads an SVG drawing as a texture. It runs no script, and fetches nothing that the drawing links to.</summary>
        public LoadTask Svg(string key, string path, SvgConfig? config = null) => load.Add(key, path, new SvgReader(config ?? new()));
    }
}

internal sealed record SvgReader(SvgConfig Config) : ImageReader
{
    protected override PixelBuffer ReadImage(AssetFile file)
    {
        if (OperatingSystem.IsBrowser())
            throw new InvalidDataException("SVG needs the desktop. For a browser, export it as PNG.");

        byte[] bytes = file.ReadBytes();
        CheckXml(bytes, file.Limits);
        using var svg = new SKSvg();
        var drawing = Parse(svg, bytes);
        var own = drawing.CullRect;
        float? across = Config.Width / own.Width;
        float? down = Config.Height / own.Height;
        var scale = new Vector2(across ?? down ?? 1, down ?? across ?? 1) * Config.Scale;
        int width = Math.Max(1, int.CreateSaturating(MathF.Round(own.Width * scale.X)));
        int height = Math.Max(1, int.CreateSaturating(MathF.Round(own.Height * scale.Y)));
        file.Limits.CheckImageSize(width, height);

        using var bitmap = new SKBitmap(width, height, SKColorType.Rgba8888, SKAlphaType.Premul);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear();
        canvas.Scale(width / own.Width, height / own.Height);
        canvas.Translate(-own.Left, -own.Top);
        canvas.DrawPicture(drawing);
        var picture = new PixelBuffer(width, height);
        using var straight = new SKBitmap(bitmap.Info.WithAlphaType(SKAlphaType.Unpremul));
        using var drawn = bitmap.PeekPixels();
        drawn.ReadPixels(straight.Info, straight.GetPixels(), straight.RowBytes);
        straight.GetPixelSpan().CopyTo(MemoryMarshal.AsBytes(picture.Pixels));
        return picture;
    }

    // The library recurses without a limit, and says little of what is wrong.
    private static void CheckXml(byte[] bytes, AssetLimits limits)
    {
        // Illustrator defines entities of its own.
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = null };
        settings.MaxCharactersFromEntities = 1 << 20;
        try
        {
            using var xml = XmlReader.Create(new MemoryStream(bytes), settings);
            if (xml.MoveToContent() != XmlNodeType.Element || xml.LocalName != "svg")
                throw new InvalidDataException($"It is XML that begins with <{xml.Name}>, and no SVG drawing.");
            for (long count = 1; xml.Read(); count += 1 + xml.AttributeCount)
            {
                limits.CheckNesting(xml.Depth);
                limits.CheckElements(count);
            }
        }
        catch (XmlException e)
        {
            bool isOther = FileKind.Of(bytes) is not (null or FileKind.Svg);
            throw new InvalidDataException(
                isOther ? $"{FileKind.Describe(bytes)}, and no SVG drawing." : $"Its XML is wrong: {e.Message}", e);
        }
    }

    private static SKPicture Parse(SKSvg svg, byte[] bytes)
    {
        var options = new SvgDocumentLoadOptions
        {
            ProcessingMode = SvgProcessingMode.SecureStatic,
            ExternalResources = SvgExternalResourcePolicy.SameDocumentAndDataOnly,
        };
        svg.Settings.EnableBrokenImagePlaceholders = false;
        SKPicture? drawing;
        try
        {
            drawing = svg.Load(new MemoryStream(bytes), new SvgParameters(null, null, null, options));
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            throw new InvalidDataException($"The drawing cannot be read: {e.Message}", e);
        }

        return drawing is { CullRect: { Width: > 0, Height: > 0 } }
            ? drawing
            : throw new InvalidDataException("The drawing has no size. Give its <svg> a width and a height, or a viewBox.");
    }
}
