using System.Runtime.CompilerServices;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using Phasor.Rendering;

namespace Phasor.Shaping;

/// <summary>
/// HarfBuzz in a browser, where it is a WebAssembly module of its own that the page has loaded. <c>site/host/harfbuzz.js</c> in
/// Phasor.Platform.Web is the other side, and copies between the two memories.
/// </summary>
[SupportedOSPlatform("browser")]
internal sealed unsafe partial class WebShaper : TextShaper
{
    private const string Module = "harfbuzz";

    // A file is copied over once, for all its weights.
    private readonly ConditionalWeakTable<byte[], Dictionary<int, Face>> _faces = [];
    private readonly Dictionary<string, int> _languages = [];
    private ShapedGlyph[] _glyphs = new ShapedGlyph[64];
    private double[] _steps = new double[1024];

    public override ShaperFont Open(byte[] file, int face, ReadOnlySpan<FontSetting> variations)
    {
        var faces = _faces.GetOrCreateValue(file);
        if (!faces.TryGetValue(face, out var opened))
        {
            fixed (byte* bytes = file)
                faces[face] = opened = new(OpenFace(bytes, file.Length, face));
        }

        fixed (FontSetting* settings = variations)
            return new WebFont(this, OpenFont(opened.Address, settings, variations.Length));
    }

    [JSImport("openFace", Module)]
    private static partial int OpenFace(void* file, int length, int index);

    [JSImport("closeFace", Module)]
    private static partial void CloseFace(int face);

    [JSImport("openFont", Module)]
    private static partial int OpenFont(int face, void* variations, int count);

    [JSImport("closeFont", Module)]
    private static partial void CloseFont(int font);

    [JSImport("findLanguage", Module)]
    private static partial int FindLanguage(string tag);

    // These three write their results only if there is room, and return how many there are.
    [JSImport("shape", Module)]
    private static partial int Shape(int font, void* run, void* glyphs, int capacity);

    [JSImport("record", Module)]
    private static partial int Record(int font, int glyph, bool inColor, void* steps, int capacity);

    [JSImport("readPng", Module)]
    private static partial int ReadPng(int font, int glyph, void* bytes, int capacity);

    private int LanguageOf(string? tag) =>
        tag is null ? 0 : _languages.TryGetValue(tag, out int language) ? language : _languages[tag] = FindLanguage(tag);

    private sealed class Face(int address)
    {
        ~Face() => CloseFace(address);

        public int Address => address;
    }

    private sealed class WebFont(WebShaper shaper, int font) : HarfBuzzFont
    {
        ~WebFont() => CloseFont(font);

        public override ReadOnlySpan<ShapedGlyph> Shape(
            scoped ReadOnlySpan<char> context, int start, int length, scoped ShapingOptions options)
        {
            CheckRun(context, start, length);
            int language = shaper.LanguageOf(options.Language);
            fixed (char* text = context)
            fixed (FontSetting* features = options.Features)
            {
                int* run = stackalloc int[]
                {
                    (int)text, context.Length, start, length, (int)options.Script, options.IsRightToLeft ? 1 : 0, language,
                    (int)features, options.Features.Length,
                };
                while (true)
                {
                    int count;
                    fixed (ShapedGlyph* glyphs = shaper._glyphs)
                        count = WebShaper.Shape(font, run, glyphs, shaper._glyphs.Length);
                    if (count <= shaper._glyphs.Length)
                        return shaper._glyphs.AsSpan(0, count);
                    shaper._glyphs = new ShapedGlyph[2 * count];
                }
            }
        }

        protected override ReadOnlySpan<double> Record(int glyph, bool inColor)
        {
            while (true)
            {
                int count;
                fixed (double* steps = shaper._steps)
                    count = WebShaper.Record(font, glyph, inColor, steps, shaper._steps.Length);
                if (count >= MostNumbers)
                    return [];
                if (count <= shaper._steps.Length)
                    return shaper._steps.AsSpan(0, count);
                shaper._steps = new double[2 * count];
            }
        }

        protected override byte[] ReadPng(int glyph)
        {
            byte[] png = new byte[WebShaper.ReadPng(font, glyph, null, 0)];
            fixed (byte* bytes = png)
                _ = WebShaper.ReadPng(font, glyph, bytes, png.Length);
            return png;
        }
    }
}
