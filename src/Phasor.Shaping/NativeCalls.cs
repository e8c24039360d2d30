using System.Runtime.InteropServices;

namespace Phasor.Shaping;

/// <summary>
/// The functions of HarfBuzzSharp's native library that its wrapper leaves out, or calls with garbage or needless checks.
/// </summary>
internal static unsafe partial class NativeCalls
{
    private const string Library = "libHarfBuzzSharp";

    [LibraryImport(Library)]
    public static partial void hb_buffer_add_utf16(nint buffer, char* text, int textLength, int start, int length);

    [LibraryImport(Library)]
    public static partial void hb_shape(nint font, nint buffer, void* features, int count);

    [LibraryImport(Library)]
    public static partial void hb_font_set_variations(nint font, void* variations, int count);

    [LibraryImport(Library)]
    public static partial void hb_font_draw_glyph(nint font, int glyph, nint functions, nint data);

    [LibraryImport(Library)]
    public static partial int hb_font_paint_glyph_or_fail(nint font, int glyph, nint functions, nint data, int palette, uint foreground);

    [LibraryImport(Library)]
    public static partial nint hb_ot_color_glyph_reference_png(nint font, int glyph);

    [LibraryImport(Library)]
    public static partial byte* hb_blob_get_data(nint blob, out int length);

    [LibraryImport(Library)]
    public static partial void hb_blob_destroy(nint blob);

    [LibraryImport(Library)]
    public static partial int hb_color_line_get_extend(nint line);

    [LibraryImport(Library)]
    public static partial int hb_color_line_get_color_stops(nint line, int start, ref int count, void* stops);

    [LibraryImport(Library)]
    public static partial nint hb_draw_funcs_create();

    [LibraryImport(Library)]
    public static partial nint hb_paint_funcs_create();

    [LibraryImport(Library)]
    public static partial void hb_draw_funcs_set_move_to_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_draw_funcs_set_line_to_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_draw_funcs_set_quadratic_to_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_draw_funcs_set_cubic_to_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_paint_funcs_set_push_transform_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_paint_funcs_set_pop_transform_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_paint_funcs_set_push_clip_glyph_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_paint_funcs_set_push_clip_rectangle_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_paint_funcs_set_pop_clip_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_paint_funcs_set_color_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_paint_funcs_set_image_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_paint_funcs_set_linear_gradient_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_paint_funcs_set_radial_gradient_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_paint_funcs_set_sweep_gradient_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_paint_funcs_set_push_group_func(nint functions, void* callback, nint data = 0, nint destroy = 0);

    [LibraryImport(Library)]
    public static partial void hb_paint_funcs_set_pop_group_func(nint functions, void* callback, nint data = 0, nint destroy = 0);
}
