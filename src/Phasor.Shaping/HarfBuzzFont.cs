using System.Numerics;
using Phasor.Rendering;

namespace Phasor.Shaping;

/// <summary>
/// The steps in which HarfBuzz draws a glyph. Each is followed by its numbers. <c>site/host/harfbuzz-drawing.js</c> in Phasor.Platform.Web
/// writes the same.
/// </summary>
internal enum DrawStep
{
    MoveTo,
    LineTo,
    QuadraticTo,
    CubicTo,
    PushTransform,
    PopTransform,
    PushClip,
    PopClip,

    /// <summary>Whether it is the foreground, and the colour.</summary>
    Fill,

    /// <summary>The kind, the extend, three points and the number of stops; then each stop's offset, foreground and colour.</summary>
    Gradient,

    /// <summary>The left, top, width and height.</summary>
    Image,
    PushGroup,
    PopGroup,
}

/// <summary>
/// What both builds of HarfBuzz share. They draw by callbacks, which must not throw and are slow to leave WebAssembly, so those only
/// write a list of steps. That is then played on the canvas.
/// </summary>
internal abstract class HarfBuzzFont : ShaperFont
{
    /// <summary>A glyph whose steps take more numbers than this is damaged, and is left blank.</summary>
    public const int MostNumbers = 1 << 18;

    private GlyphColor[] _stops = [];

    public sealed override void DrawOutline(int glyph, GlyphCanvas canvas) => Play(Record(glyph, inColor: false), glyph, canvas);

    public sealed override bool DrawColor(int glyph, GlyphCanvas canvas)
    {
        var steps = Record(glyph, inColor: true);
        Play(steps, glyph, canvas);
        return !steps.IsEmpty;
    }

    protected static void CheckRun(ReadOnlySpan<char> context, int start, int length) => _ = context.Slice(start, length);

    /// <summary>A glyph's steps, which are valid until the next call. Asked in colour, a plain glyph has none.</summary>
    protected abstract ReadOnlySpan<double> Record(int glyph, bool inColor);

    protected abstract byte[] ReadPng(int glyph);

    // HarfBuzz has blue in the highest byte, and alpha in the lowest.
    private static GlyphColor ToColor(double isForeground, double color, double offset = 0)
    {
        uint bgra = (uint)color;
        return new(new((byte)(bgra >> 8), (byte)(bgra >> 16), (byte)(bgra >> 24), (byte)bgra), isForeground != 0, (float)offset);
    }

    private static Vector2 Point(ref ReadOnlySpan<double> steps) => new((float)Next(ref steps), (float)Next(ref steps));

    private static double Next(ref ReadOnlySpan<double> steps)
    {
        double next = steps[0];
        steps = steps[1..];
        return next;
    }

    private void Play(ReadOnlySpan<double> steps, int glyph, GlyphCanvas canvas)
    {
        while (!steps.IsEmpty)
        {
            switch ((DrawStep)Next(ref steps))
            {
                case DrawStep.MoveTo:
                    canvas.MoveTo(Point(ref steps));
                    break;
                case DrawStep.LineTo:
                    canvas.LineTo(Point(ref steps));
                    break;
                case DrawStep.QuadraticTo:
                    canvas.QuadraticTo(Point(ref steps), Point(ref steps));
                    break;
                case DrawStep.CubicTo:
                    canvas.CubicTo(Point(ref steps), Point(ref steps), Point(ref steps));
                    break;
                case DrawStep.PushTransform:
                    canvas.PushTransform(Matrix3x2.Create(Point(ref steps), Point(ref steps), Point(ref steps)));
                    break;
                case DrawStep.PopTransform:
                    canvas.PopTransform();
                    break;
                case DrawStep.PushClip:
                    canvas.PushClip();
                    break;
                case DrawStep.PopClip:
                    canvas.PopClip();
                    break;
                case DrawStep.Fill:
                    canvas.Fill(ToColor(Next(ref steps), Next(ref steps)));
                    break;
                case DrawStep.Gradient:
                    PlayGradient(ref steps, canvas);
                    break;
                case DrawStep.Image:
                    canvas.DrawImage(ReadPng(glyph), new(Point(ref steps), Point(ref steps)));
                    break;
                case DrawStep.PushGroup:
                    canvas.PushGroup();
                    break;
                default:
                    canvas.PopGroup((int)Next(ref steps));
                    break;
            }
        }
    }

    private void PlayGradient(ref ReadOnlySpan<double> steps, GlyphCanvas canvas)
    {
        var gradient = new GlyphGradient(
            (GlyphGradientKind)Next(ref steps), (GlyphGradientExtend)Next(ref steps), Point(ref steps), Point(ref steps), Point(ref steps));
        int count = (int)Next(ref steps);
        if (_stops.Length < count)
            _stops = new GlyphColor[count];
        for (int i = 0; i < count; i++)
            _stops[i] = ToColor(offset: Next(ref steps), isForeground: Next(ref steps), color: Next(ref steps));
        canvas.Fill(gradient, _stops.AsSpan(0, count));
    }
}
