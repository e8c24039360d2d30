using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Phasor.Rendering;
using static Phasor.Shaping.NativeCalls;

namespace Phasor.Shaping;

/// <summary>Has the native HarfBuzz draw a glyph, and notes its callbacks as steps.</summary>
internal sealed unsafe class NativeRecorder
{
    private const uint PngFormat = 0x706E6720, OpaqueBlack = 0xFF;

    // They never change once they are made, so all games share them.
    private static readonly nint DrawFunctions = CreateDrawFunctions();
    private static readonly nint PaintFunctions = CreatePaintFunctions();

    private readonly List<double> _steps = new(capacity: 1024);

    public ReadOnlySpan<double> Record(nint font, int glyph, bool inColor)
    {
        _steps.Clear();
        using var steps = new GCHandle<List<double>>(_steps);
        nint data = GCHandle<List<double>>.ToIntPtr(steps);
        if (!inColor)
            hb_font_draw_glyph(font, glyph, DrawFunctions, data);
        else if (hb_font_paint_glyph_or_fail(font, glyph, PaintFunctions, data, palette: 0, OpaqueBlack) == 0)
            return [];
        return _steps.Count < HarfBuzzFont.MostNumbers ? CollectionsMarshal.AsSpan(_steps) : [];
    }

    private static nint CreateDrawFunctions()
    {
        nint draw = hb_draw_funcs_create();
        hb_draw_funcs_set_move_to_func(draw, (delegate* unmanaged[Cdecl]<nint, nint, nint, float, float, nint, void>)&MoveTo);
        hb_draw_funcs_set_line_to_func(draw, (delegate* unmanaged[Cdecl]<nint, nint, nint, float, float, nint, void>)&LineTo);
        hb_draw_funcs_set_quadratic_to_func(
            draw, (delegate* unmanaged[Cdecl]<nint, nint, nint, float, float, float, float, nint, void>)&QuadraticTo);
        hb_draw_funcs_set_cubic_to_func(
            draw, (delegate* unmanaged[Cdecl]<nint, nint, nint, float, float, float, float, float, float, nint, void>)&CubicTo);
        return draw;
    }

    private static nint CreatePaintFunctions()
    {
        nint paint = hb_paint_funcs_create();
        hb_paint_funcs_set_push_transform_func(
            paint, (delegate* unmanaged[Cdecl]<nint, nint, float, float, float, float, float, float, nint, void>)&PushTransform);
        hb_paint_funcs_set_pop_transform_func(paint, (delegate* unmanaged[Cdecl]<nint, nint, nint, void>)&PopTransform);
        hb_paint_funcs_set_push_clip_glyph_func(paint, (delegate* unmanaged[Cdecl]<nint, nint, int, nint, nint, void>)&ClipToGlyph);
        hb_paint_funcs_set_push_clip_rectangle_func(
            paint, (delegate* unmanaged[Cdecl]<nint, nint, float, float, float, float, nint, void>)&ClipToRectangle);
        hb_paint_funcs_set_pop_clip_func(paint, (delegate* unmanaged[Cdecl]<nint, nint, nint, void>)&PopClip);
        hb_paint_funcs_set_color_func(paint, (delegate* unmanaged[Cdecl]<nint, nint, int, uint, nint, void>)&Fill);
        hb_paint_funcs_set_image_func(paint, (delegate* unmanaged[Cdecl]<nint, nint, nint, int, int, uint, float, int*, nint, int>)&Image);
        hb_paint_funcs_set_linear_gradient_func(
            paint, (delegate* unmanaged[Cdecl]<nint, nint, nint, float, float, float, float, float, float, nint, void>)&Linear);
        hb_paint_funcs_set_radial_gradient_func(
            paint, (delegate* unmanaged[Cdecl]<nint, nint, nint, float, float, float, float, float, float, nint, void>)&Radial);
        hb_paint_funcs_set_sweep_gradient_func(
            paint, (delegate* unmanaged[Cdecl]<nint, nint, nint, float, float, float, float, nint, void>)&Sweep);
        hb_paint_funcs_set_push_group_func(paint, (delegate* unmanaged[Cdecl]<nint, nint, nint, void>)&PushGroup);
        hb_paint_funcs_set_pop_group_func(paint, (delegate* unmanaged[Cdecl]<nint, nint, int, nint, void>)&PopGroup);
        return paint;
    }

    private static void Add(nint data, DrawStep step, params ReadOnlySpan<double> numbers)
    {
        AddNumbers(data, (int)step);
        AddNumbers(data, numbers);
    }

    private static void AddNumbers(nint data, params ReadOnlySpan<double> numbers)
    {
        var steps = GCHandle<List<double>>.FromIntPtr(data).Target;
        if (steps.Count < HarfBuzzFont.MostNumbers)
            steps.AddRange(numbers);
    }

    private static void AddGradient(nint data, GlyphGradientKind kind, nint line, params ReadOnlySpan<double> points)
    {
        int count = 0;
        int total = hb_color_line_get_color_stops(line, 0, ref count, null);
        Add(data, DrawStep.Gradient, (int)kind, hb_color_line_get_extend(line));
        AddNumbers(data, points);
        AddNumbers(data, total);

        // hb_color_stop_t: an offset, whether it is the foreground, and a colour.
        uint* stop = stackalloc uint[3];
        for (int index = 0; index < total; index++)
        {
            count = 1;
            _ = hb_color_line_get_color_stops(line, index, ref count, stop);
            AddNumbers(data, *(float*)stop, stop[1], stop[2]);
        }
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void MoveTo(nint _, nint data, nint state, float x, float y, nint user) => Add(data, DrawStep.MoveTo, x, y);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void LineTo(nint _, nint data, nint state, float x, float y, nint user) => Add(data, DrawStep.LineTo, x, y);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void QuadraticTo(nint _, nint data, nint state, float x1, float y1, float x, float y, nint user) =>
        Add(data, DrawStep.QuadraticTo, x1, y1, x, y);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void CubicTo(nint _, nint data, nint state, float x1, float y1, float x2, float y2, float x, float y, nint user) =>
        Add(data, DrawStep.CubicTo, x1, y1, x2, y2, x, y);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void PushTransform(nint _, nint data, float xx, float yx, float xy, float yy, float dx, float dy, nint user) =>
        Add(data, DrawStep.PushTransform, xx, yx, xy, yy, dx, dy);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void PopTransform(nint _, nint data, nint user) => Add(data, DrawStep.PopTransform);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void ClipToGlyph(nint _, nint data, int glyph, nint font, nint user)
    {
        hb_font_draw_glyph(font, glyph, DrawFunctions, data);
        Add(data, DrawStep.PushClip);
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void ClipToRectangle(nint _, nint data, float left, float bottom, float right, float top, nint user)
    {
        Add(data, DrawStep.MoveTo, left, bottom);
        Add(data, DrawStep.LineTo, right, bottom);
        Add(data, DrawStep.LineTo, right, top);
        Add(data, DrawStep.LineTo, left, top);
        Add(data, DrawStep.PushClip);
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void PopClip(nint _, nint data, nint user) => Add(data, DrawStep.PopClip);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Fill(nint _, nint data, int isForeground, uint color, nint user) => Add(data, DrawStep.Fill, isForeground, color);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static int Image(nint _, nint data, nint blob, int width, int height, uint format, float slant, int* box, nint user)
    {
        if (format != PngFormat || box is null)
            return 0;

        Add(data, DrawStep.Image, box[0], box[1], box[2], box[3]);
        return 1;
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Linear(nint _, nint data, nint line, float x0, float y0, float x1, float y1, float x2, float y2, nint user) =>
        AddGradient(data, GlyphGradientKind.Linear, line, x0, y0, x1, y1, x2, y2);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Radial(nint _, nint data, nint line, float x0, float y0, float r0, float x1, float y1, float r1, nint user) =>
        AddGradient(data, GlyphGradientKind.Radial, line, x0, y0, x1, y1, r0, r1);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Sweep(nint _, nint data, nint line, float x, float y, float start, float end, nint user) =>
        AddGradient(data, GlyphGradientKind.Sweep, line, x, y, start, end, 0, 0);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void PushGroup(nint _, nint data, nint user) => Add(data, DrawStep.PushGroup);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void PopGroup(nint _, nint data, int mode, nint user) => Add(data, DrawStep.PopGroup, mode);
}
