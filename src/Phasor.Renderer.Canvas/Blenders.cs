namespace Phasor.Renderer.Canvas;

/// <summary>Gives a paint a blend mode: one of Skia's where that has the same formula, or else a slower one written in SkSL.</summary>
internal sealed class Blenders : IDisposable
{
    private readonly BoundedCache<BlendMode, SKBlender> _custom = new(capacity: 64);

    /// <summary>Whether an opaque target is sure to stay so.</summary>
    public static bool KeepsOpaque(BlendMode mode) => mode.Kind is not (BlendKind.Erase or BlendKind.Custom);

    public void Apply(SKPaint paint, in DrawCommand command, bool isTargetOpaque)
    {
        var mode = command.Blend;
        if (BuiltIn(mode, isTargetOpaque, (command.Features & DrawFeatures.Backdrop) != 0) is { } builtIn)
            paint.BlendMode = builtIn;
        else
            paint.Blender = _custom.Find(mode) ?? _custom.Add(mode, Write(mode));
    }

    public void Dispose() => _custom.Dispose();

    private static SKBlendMode? BuiltIn(BlendMode mode, bool isTargetOpaque, bool seesBackdrop) => mode.Kind switch
    {
        BlendKind.Add when isTargetOpaque => SKBlendMode.Plus,
        BlendKind.Multiply when isTargetOpaque || seesBackdrop => SKBlendMode.Multiply,
        BlendKind.Screen => SKBlendMode.Screen,
        BlendKind.Overlay => SKBlendMode.Overlay,
        BlendKind.Darken => SKBlendMode.Darken,
        BlendKind.Lighten => SKBlendMode.Lighten,
        BlendKind.ColorDodge => SKBlendMode.ColorDodge,
        BlendKind.ColorBurn => SKBlendMode.ColorBurn,
        BlendKind.HardLight => SKBlendMode.HardLight,
        BlendKind.SoftLight => SKBlendMode.SoftLight,
        BlendKind.Difference => SKBlendMode.Difference,
        BlendKind.Exclusion => SKBlendMode.Exclusion,
        BlendKind.Hue => SKBlendMode.Hue,
        BlendKind.Saturation => SKBlendMode.Saturation,
        BlendKind.Color => SKBlendMode.Color,
        BlendKind.Luminosity => SKBlendMode.Luminosity,
        _ => mode.ColorFormula == mode.AlphaFormula ? BuiltIn(mode.ColorFormula) : null,
    };

    private static SKBlendMode? BuiltIn(BlendFormula formula) => formula switch
    {
        (BlendFactor.One, BlendFactor.OneMinusSourceAlpha, BlendEquation.Add) => SKBlendMode.SrcOver,
        (BlendFactor.One, BlendFactor.Zero, BlendEquation.Add) => SKBlendMode.Src,
        (BlendFactor.One, BlendFactor.One, BlendEquation.Add) => SKBlendMode.Plus,
        (BlendFactor.Zero, BlendFactor.SourceAlpha, BlendEquation.Add) => SKBlendMode.DstIn,
        (BlendFactor.Zero, BlendFactor.OneMinusSourceAlpha, BlendEquation.Add) => SKBlendMode.DstOut,
        _ => null,
    };

    private static SKBlender Write(BlendMode mode)
    {
        string source = $$"""
            half4 main(half4 s, half4 d) { return saturate(half4(({{Write(mode.ColorFormula)}}).rgb, ({{Write(mode.AlphaFormula)}}).a)); }
            """;
        using var effect = SKRuntimeEffect.CreateBlender(source, out string errors) ?? throw new InvalidOperationException(errors);
        return effect.ToBlender();
    }

    private static string Write(BlendFormula formula) => formula.Equation switch
    {
        BlendEquation.Min => "min(s, d)",
        BlendEquation.Max => "max(s, d)",
        BlendEquation.Subtract => $"s * {Write(formula.Source)} - d * {Write(formula.Destination)}",
        BlendEquation.ReverseSubtract => $"d * {Write(formula.Destination)} - s * {Write(formula.Source)}",
        _ => $"s * {Write(formula.Source)} + d * {Write(formula.Destination)}",
    };

    private static string Write(BlendFactor factor) => factor switch
    {
        BlendFactor.Zero => "0.0",
        BlendFactor.One => "1.0",
        BlendFactor.SourceColor => "s",
        BlendFactor.OneMinusSourceColor => "(1.0 - s)",
        BlendFactor.SourceAlpha => "s.a",
        BlendFactor.OneMinusSourceAlpha => "(1.0 - s.a)",
        BlendFactor.DestinationAlpha => "d.a",
        BlendFactor.OneMinusDestinationAlpha => "(1.0 - d.a)",
        BlendFactor.DestinationColor => "d",
        _ => "(1.0 - d)",
    };
}
