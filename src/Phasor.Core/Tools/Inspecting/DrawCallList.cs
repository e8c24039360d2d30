using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;
using static System.FormattableString;

namespace Phasor;

/// <summary>The inspector's list of the frame's draw calls, each with why it could not join the one before.</summary>
internal sealed class DrawCallList(Game game)
{
    private const float RowHeight = 36, NumberWidth = 28;

    public RowScroller Scroller { get; } = new(RowHeight);

    public void Draw(InspectorPainter painter, Rectangle area)
    {
        var calls = game.DrawCalls;
        Scroller.LayOut(painter, area, calls.Length);
        for (int i = Scroller.First; i < Scroller.End; i++)
        {
            var call = calls[i];
            var row = Scroller.AreaOf(i);
            var line = new Rectangle(row.X + NumberWidth + 8, row.Y + 2, row.Width - NumberWidth - 8 - InspectorPainter.Margin, 16);
            painter.Label(line with { X = row.X, Width = NumberWidth }, Invariant($"{i + 1}"), InspectorColors.Faint, TextAlign.Right);
            painter.Label(line, ReasonsOf(call), call.Reasons == default ? InspectorColors.Text : InspectorColors.Warning);
            string textures = call.FirstTexture.Key + (call.TextureCount > 1 ? Invariant($" and {call.TextureCount - 1} more") : "");
            string quads = call.Quads switch { 0 => "", 1 => "1 quad", _ => Invariant($"{call.Quads} quads") };
            painter.Label(line.Offset(new Vector2(0, 15)), textures, InspectorColors.Faint, quads, InspectorColors.Text);
            painter.Fill(row with { Y = row.Bottom - 1, Height = 1 }, InspectorColors.Rule);
        }

        Scroller.DrawBar(painter);
    }

    private static string ReasonsOf(DrawCall call) => call.Reasons == SplitReasons.None
        ? "first of the frame"
        : string.Join(", ", Enum.GetValues<SplitReasons>().Where(one => (call.Reasons & one) != 0).Select(one => Explain(one, call)));

    private static string Explain(SplitReasons reason, DrawCall call) => reason switch
    {
        SplitReasons.Target => $"target: {call.Target?.Key ?? "screen"}",
        SplitReasons.Scissor => "scissor",
        SplitReasons.BlendMode => $"blend mode: {call.Blend}",
        SplitReasons.Shader => $"shader: {(call.Material?.Recipe ?? ShaderRecipe.Default).Name}",
        SplitReasons.Uniforms => "uniforms",
        SplitReasons.Lights => "lights",
        SplitReasons.TextureSlotsFull => "texture slots full",
        SplitReasons.ChunkFull => "chunk full",
        SplitReasons.Clear => "after a clear",
        SplitReasons.OwnVertices => "own vertices",
        _ => "a texture changed",
    };
}
