using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Runs a rich text's effects over a copy of its quads. The layout and the painted glyphs stay as they are.</summary>
internal sealed class LetterAnimator
{
    private readonly ScratchList<MeshQuad> _quads = new(capacity: 0);

    // A letter has a quad in each layer, and its effects run once for all of them.
    private readonly ScratchList<Pose> _poses = new(capacity: 0);
    private long _pass;

    public ReadOnlySpan<MeshQuad> Animate(RichText owner, MarkupDocument document, TextLayout layout, QuadMesh mesh, EffectFrame frame)
    {
        _pass++;
        var poses = _poses.Resize(layout.Shaped.Clusters.Count);
        var quads = _quads.Resize(mesh.Quads.Length);
        mesh.Quads.CopyTo(quads);
        var letters = mesh.Letters!.Span;
        for (int i = 0; i < quads.Length; i++)
        {
            int cluster = letters[i].Cluster;
            if (cluster < 0 || document.Spans[layout.Shaped.Clusters[cluster].Span].Style.Effect < 0)
                continue;

            ref var pose = ref poses[cluster];
            if (pose.Pass != _pass)
                pose = Run(owner, document, layout, cluster, frame);

            ref var quad = ref quads[i];
            var own = quad.Colors.TopLeft;
            quad.Position = pose.Transform.Apply(quad.Position);
            quad.Colors = new((letters[i].IsFill ? (pose.Color with { A = own.A }).Faded(pose.FillAlpha) : own).Faded(pose.Alpha));
        }

        return quads;
    }

    private Pose Run(RichText owner, MarkupDocument document, TextLayout layout, int index, in EffectFrame frame)
    {
        var shaped = layout.Shaped;
        var cluster = shaped.Clusters[index];
        var style = document.Spans[cluster.Span].Style;
        var color = (style.Color ?? owner.Color) with { A = 255 };

        // An added hyphen moves with the letter before it.
        int number = index < shaped.Count ? index : shaped.ClusterAt(cluster.Start - 1);
        var letter = new TextLetter
        {
            Time = frame.Time,
            Age = frame.Time - owner.ShownAt(shaped.Clusters[number].Start),
            FontSize = shaped.Spans[cluster.Span].Size * layout.Scale,
            Scale = Vector2.One,
            Color = color,
            Alpha = 1,
        };
        RunFromOutermost(document, shaped, style.Effect, number, ref letter);

        var line = layout.Lines[layout.RowOf(shaped.Clusters[number].Start)];
        var middle = new Vector2(cluster.Left + cluster.Width / 2, line.Baseline - letter.FontSize / 3) + frame.Inset;
        var transform = letter.Scale == Vector2.One ? Matrix3x2.Identity : Matrix3x2.CreateScale(letter.Scale, middle);
        if (letter.Rotation != 0)
            transform *= PortableMath.CreateRotation(letter.Rotation, middle);
        transform.Translation += frame.RoundsPixels ? Vector2.Round(letter.Offset) : letter.Offset;
        return new(_pass, new(transform), letter.Color, letter.Color.A / 255f, Math.Clamp(letter.Alpha, 0, 1));
    }

    private static void RunFromOutermost(MarkupDocument document, ShapedText shaped, int effect, int cluster, ref TextLetter letter)
    {
        var use = document.Effects[effect];
        if (use.Outer >= 0)
            RunFromOutermost(document, shaped, use.Outer, cluster, ref letter);

        int first = shaped.ClusterAt(use.Start);
        letter.Index = cluster - first;
        letter.Count = shaped.ClusterAt(use.End) - first;
        letter.Parameters = document.Parameters.Span[use.Parameters];
        use.Effect(ref letter);
    }

    private readonly record struct Pose(long Pass, QuadTransform Transform, Color Color, float FillAlpha, float Alpha);
}

/// <summary>What all the letters of one draw share.</summary>
internal readonly record struct EffectFrame(double Time, Vector2 Inset, bool RoundsPixels);
