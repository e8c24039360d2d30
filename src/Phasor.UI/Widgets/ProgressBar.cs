namespace Phasor.UI;

/// <summary>A bar that is filled as far as its value goes, as for loading or health. The themes have the variant <c>danger</c>.</summary>
public class ProgressBar : RangeWidget
{
    /// <summary>Makes a bar from 0 to a maximum. <c>Add.ProgressBar</c> also adds it to the scene.</summary>
    public ProgressBar(Scene scene, float value = 0, float max = 1) : base(scene, "progress", 0, max, value, 0)
    {
        Layout.Justify = Justify.Center;
        Layout.AlignItems = Align.Center;
    }

    /// <inheritdoc/>
    protected override void Paint(WidgetPainter painter)
    {
        base.Paint(painter);
        painter.DrawPart("progress-fill", Mirrored(Box with { Width = Fraction * Box.Width }));
    }
}
