using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HarfBuzzSharp;
using Phasor.Platform;
using Phasor.Rendering;
using Buffer = HarfBuzzSharp.Buffer;

namespace Phasor.Shaping;

/// <summary>HarfBuzz on the desktop. HarfBuzzSharp's objects free themselves when they are collected.</summary>
#pragma warning disable CA1001 // A text may still be measured after its game is disposed of, so nothing can say when to free the buffer.
internal sealed unsafe class NativeShaper : TextShaper
#pragma warning restore CA1001
{
    // The weights of a variable font share one face, which holds all that was read from the file.
    private readonly ConditionalWeakTable<byte[], Dictionary<int, Face>> _faces = [];
    private readonly Dictionary<string, Language> _languages = [];
    private readonly Buffer _buffer;
    private readonly NativeRecorder _recorder = new();
    private ShapedGlyph[] _glyphs = new ShapedGlyph[64];

    public NativeShaper()
    {
        try
        {
            _buffer = new();
        }
        catch (DllNotFoundException e)
        {
            throw new PlatformException("Text needs libHarfBuzzSharp, which could not be loaded. Ship it beside the program.", e);
        }
    }

    public override ShaperFont Open(byte[] file, int face, ReadOnlySpan<FontSetting> variations)
    {
        var faces = _faces.GetOrCreateValue(file);
        if (!faces.TryGetValue(face, out var opened))
            faces[face] = opened = OpenFace(file, face);

        // A setting has the layout of hb_variation_t.
        var font = new HarfBuzzSharp.Font(opened);
        fixed (FontSetting* settings = variations)
            NativeCalls.hb_font_set_variations(font.Handle, settings, variations.Length);
        return new NativeFont(this, font);
    }

    private static Face OpenFace(byte[] file, int index)
    {
        var pin = GCHandle.Alloc(file, GCHandleType.Pinned);
        using var blob = new Blob(pin.AddrOfPinnedObject(), file.Length, MemoryMode.ReadOnly, pin.Free);
        return new(blob, index);
    }

    private ReadOnlySpan<ShapedGlyph> Shape(
        nint font, scoped ReadOnlySpan<char> context, int start, int length, scoped ShapingOptions options)
    {
        _buffer.ClearContents();
        fixed (char* text = context)
            NativeCalls.hb_buffer_add_utf16(_buffer.Handle, text, context.Length, start, length);
        _buffer.Direction = options.IsRightToLeft ? Direction.RightToLeft : Direction.LeftToRight;
        _buffer.Script = options.Script;
        if (options.Language is { } tag)
            _buffer.Language = _languages.TryGetValue(tag, out var language) ? language : _languages[tag] = new(tag);

        // The wrapper's own Shape takes its features as an array, which would be garbage.
        var settings = options.Features;
        Span<Feature> features = settings.Length <= 64 ? stackalloc Feature[settings.Length] : new Feature[settings.Length];
        for (int i = 0; i < features.Length; i++)
            features[i] = new(settings[i].Tag, (uint)settings[i].Value);
        fixed (Feature* first = features)
            NativeCalls.hb_shape(font, _buffer.Handle, first, features.Length);

        var infos = _buffer.GetGlyphInfoSpan();
        var places = _buffer.GetGlyphPositionSpan();
        if (_glyphs.Length < infos.Length)
            _glyphs = new ShapedGlyph[2 * infos.Length];
        for (int i = 0; i < infos.Length; i++)
            _glyphs[i] = new((int)infos[i].Codepoint, (int)infos[i].Cluster, places[i].XAdvance, places[i].XOffset, places[i].YOffset);
        return _glyphs.AsSpan(0, infos.Length);
    }

    private sealed class NativeFont(NativeShaper shaper, HarfBuzzSharp.Font font) : HarfBuzzFont
    {
        public override ReadOnlySpan<ShapedGlyph> Shape(
            scoped ReadOnlySpan<char> context, int start, int length, scoped ShapingOptions options)
        {
            CheckRun(context, start, length);
            var glyphs = shaper.Shape(font.Handle, context, start, length, options);
            GC.KeepAlive(this);
            return glyphs;
        }

        protected override ReadOnlySpan<double> Record(int glyph, bool inColor)
        {
            var steps = shaper._recorder.Record(font.Handle, glyph, inColor);
            GC.KeepAlive(this);
            return steps;
        }

        protected override byte[] ReadPng(int glyph)
        {
            nint blob = NativeCalls.hb_ot_color_glyph_reference_png(font.Handle, glyph);
            byte[] png = new ReadOnlySpan<byte>(NativeCalls.hb_blob_get_data(blob, out int length), length).ToArray();
            NativeCalls.hb_blob_destroy(blob);
            GC.KeepAlive(this);
            return png;
        }
    }
}
