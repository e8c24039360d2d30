
namespace Gallery;

public sealed class Strokes : Scene
{
    protected override void Create()
    {
        var g = Add.Graphics();
        (LineJoin Join, LineCap Cap, Color Color)[] pens =
            [
                (LineJoin.Miter, LineCap.Butt, Palette.Rose), (LineJoin.Round, LineCap.Round, Palette.Amber),
                (LineJoin.Bevel, LineCap.Square, Palette.Mint),
            ];

        foreach (var (row, (join, cap, color)) in pens.Index())
        {
            float y = 55 + 130 * row;
            Vector2[] zigzag = [new(60, y + 55), new(120, y), new(180, y + 55), new(240, y), new(300, y + 55)];
            g.LineStyle(24, color, join: join, cap: cap).StrokePoints(zigzag).LineStyle(1.5f, Palette.Night).StrokePoints(zigzag);
            Add.Text(180, y + 92, $"{join} joins, {cap} caps", new() { Size = 15, Color = Palette.Mist }).SetOrigin(0.5f);
        }

        for (int line = 0; line < 12; line++)
            g.LineStyle(0.4f + 0.45f * line, Palette.Mist, 0.45f).LineBetween(390, 50 + 29 * line, 770, 36 + 29 * line);

        // A translucent stroke is no darker where it crosses itself.
        Vector2[] knot = [.. Enumerable.Range(0, 180).Select(i => i * MathF.Tau / 180)
            .Select(
                t => new Vector2(580, 222) + 52 * new Vector2(
                    PortableMath.Sin(t) + 2 * PortableMath.Sin(2 * t), PortableMath.Cos(t) - 2 * PortableMath.Cos(2 * t)))];
        g.LineGradientStyle(34, Palette.Sky, Palette.Violet, Palette.Mint, Palette.Rose, alpha: 0.72f).StrokePoints(knot, close: true);
        Add.Text(580, 407, "One translucent stroke", new() { Size = 15, Color = Palette.Mist }).SetOrigin(0.5f);
    }
}
