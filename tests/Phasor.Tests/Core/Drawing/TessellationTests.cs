using CsCheck;

namespace Phasor.Tests;

public sealed class TessellationTests : GLFixture
{
    private const int Side = 100;

    [Test]
    public void ThinPartsDoNotFadeTheThickOnes([Values(1, 0.4f)] float alpha)
    {
        var star = Draw(g => g.FillStyle(Color.White, alpha).FillShape(Polygon.Star(new(50), 40, 5, 40)));
        var pieces = Draw(g =>
        {
            g.FillStyle(Color.White, alpha).BeginPath().AddToPath(new Rectangle(0, 0, 10, 10));
            for (int i = 0; i < 10; i++)
                g.AddToPath(new Rectangle(10, 20 + 5 * i, 80, 0.3f));
            g.FillPath();
        });

        Assert.That(new[] { star[50, 50].R, pieces[5, 5].R }, Is.All.EqualTo(255 * alpha).Within(1));
        Assert.That(pieces.Ink, Is.EqualTo(340 * alpha).Within(4).Percent);
    }

    [Test]
    public void PointsTakeTheTransformThatThereIsWhenTheyAreAdded()
    {
        var moved = Draw(g => g.BeginPath().Save().TranslateCanvas(40, 30).AddToPath(new Rectangle(0, 0, 20, 10)).Restore().FillPath());
        var oval = Draw(g => g.BeginPath().Save().TranslateCanvas(50, 50).RotateCanvas(Angles.QuarterTurn).ScaleCanvas(4, 2)
            .AddToPath(new Circle(0, 0, 10)).Restore().LineStyle(2, Color.White).StrokePath());
        var bent = Draw(g => g.BeginPath().MoveTo(2, 2).TranslateCanvas(32, 0).QuadraticBezierTo(new(0, 122), new(30, 2)).FillPath());

        Assert.That(moved.BoundsOf(), Is.EqualTo(new Rectangle(40, 30, 20, 10)));
        Assert.That(oval.BoundsOf(color => color.R > 128), Is.EqualTo(new Rectangle(29, 9, 42, 82)));
        Assert.That(bent.Ink, Is.EqualTo(2400).Within(1).Percent);
    }

    [Test]
    public void LongOpaqueStrokeCoversWhatLiesNearItsLine([Values] bool smooth, [Values(1, -1)] int mirror) => Seeded.Check(
        Gen.Select(Gen.Select(Gen.Float[-6, 6], Gen.Float[-6, 6], (x, y) => new Vector2(x, y)).Array[80], Gen.Int[3, 14], Gen.Bool),
        given =>
        {
            var (steps, width, close) = given;
            Vector2 at = new(50);
            Vector2[] points = [.. steps.Select(step => at += step)];
            Vector2[] line = close ? [.. points, points[0]] : points;
            var picture = Draw(g => g.TranslateCanvas(50, 0).ScaleCanvas(mirror, 1).TranslateCanvas(-50, 0)
                .LineStyle(width, Color.White, 1, LineJoin.Round, LineCap.Round).StrokePoints(points, close).Antialias = smooth);

            float Beyond(Vector2 point)
            {
                float least = float.MaxValue;
                for (int i = 1; i < line.Length; i++)
                    least = MathF.Min(least, Vector2.Distance(new Line(line[i - 1], line[i]).GetNearestPoint(point), point));
                return least - width / 2f;
            }

            float margin = smooth ? 1.25f : 0.12f;
            Assert.That(
                picture.All.ToArray().AsParallel().Where(pixel => Beyond(new(50 + mirror * (pixel.X - 49.5f), pixel.Y + 0.5f)) is var away
                    && (away > margin ? pixel.Color.R != 0 : away < -margin && pixel.Color.R != 255)),
                Is.Empty);
        });

    [Test]
    public void OpaqueScribbleTakesAFewQuadsAPointUntilItIsFaded()
    {
        using var game = NewGame(Side, Side);
        var random = new Random(1);
        Vector2[] points = [.. Enumerable.Range(0, 100).Select(_ => new Vector2(random.NextSingle(), random.NextSingle()) * Side)];
        var graphics = game.Scene.Add.Graphics().LineStyle(1.5f, Color.White).StrokePoints(points);
        graphics.Antialias = false;
        game.Step();
        Assert.That(game.Game.Stats.Quads, Is.AtMost(4 * points.Length));

        graphics.Alpha = 0.4f;

        Assert.That(game.Snapshot().All.Max(pixel => pixel.Color.R), Is.EqualTo(102));
    }

    [Test]
    public void ThinZigzagHasNoGaps()
    {
        Vector2[] points = [.. Enumerable.Range(0, 80).Select(i => new Vector2(10 + 4.3f * i, i % 2 == 0 ? 30 : 60))];

        var picture = Draw(g => g.LineStyle(0.5f, Color.White).StrokePoints(points));

        foreach (int y in Enumerable.Range(38, 14))
            Assert.That(Enumerable.Range(0, Side).Sum(x => picture[x, y].R) / 255.0, Is.EqualTo(21 * 0.5).Within(10).Percent);
    }

    [Test]
    public void ThickStrokeIsRoundWithinATightCurve([Values] LineJoin join)
    {
        double Ink(LineJoin with) => Draw(g => g.LineStyle(30, Color.White, join: with).StrokeEllipse(50, 25, 60, 4)
            .BeginPath().MoveTo(5, 70).QuadraticBezierTo(new(100, 71), new(5, 72)).StrokePath()).Ink;

        Assert.That(Ink(join), Is.EqualTo(Ink(LineJoin.Round)));
    }

    [Test]
    public void FourColoursBlendWithoutCreases([Values] bool smooth)
    {
        var colors = new CornerColors(0xff0000, 0x00ff00, 0x0000ff, 0x000000);

        var picture = Draw(g => g.FillGradientStyle(colors.TopLeft, colors.TopRight, colors.BottomLeft, colors.BottomRight)
            .FillRoundedRect(0, 0, Side, Side, 10).Antialias = smooth);

        foreach (var (x, y, color) in picture.All.Where(pixel => pixel is { X: > 4 and < 95, Y: > 4 and < 95 }))
            Assert.That(color, Near.ToColor(colors.At(new Vector2(x + 0.5f, y + 0.5f) / Side), 3));
    }

    [Test]
    public void StarsRadiiCanBeTweened()
    {
        using var game = Games.With();
        var star = game.Scene.Add.Star(0, 0, 5, 10, 20);

        game.Scene.Tweens.Add(star, new() { InnerRadius = 30, OuterRadius = 60, Duration = 100 });
        game.Advance(200);

        Assert.That((star.InnerRadius, star.OuterRadius), Is.EqualTo((30f, 60f)));
    }

    [Test]
    public void WhatCannotBeDrawnThrowsAtTheCall()
    {
        using var game = Games.With();
        var grid = game.Scene.Add.Grid(0, 0, 4000, 4000, 4, 4);
        var panel = game.Scene.Add.NineSlice(0, 0, 50, 50, "box", 8);

        Assert.That(() => game.Scene.Add.Grid(0, 0, 5000, 5000, 4, 4), Throws.ArgumentException.With.Message.Contains("cells"));
        Assert.That(() => grid.Width = 5000, Throws.ArgumentException);
        Assert.That(() => grid.CellSize = new(1), Throws.ArgumentException);
        Assert.That(() => ((TexturedObject)panel).Frame = game.Game.Textures.White.BaseFrame,
            Throws.ArgumentException.With.Message.Contains("no middle"));
        Assert.That(() => game.Step(), Throws.Nothing);
    }

    private PixelBuffer Draw(Action<Graphics> draw)
    {
        using var game = NewGame(Side, Side);
        draw(game.Scene.Add.Graphics());
        return game.Snapshot();
    }
}
