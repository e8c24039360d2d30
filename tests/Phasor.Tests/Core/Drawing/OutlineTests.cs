namespace Phasor.Tests;

public sealed class OutlineTests : GLFixture
{
    [Test]
    public void ClosedOutlinesHaveTheirLastSideAndNoInside([Values("triangle", "slice", "path")] string kind)
    {
        using var game = Games.With(config: new() { Width = 100, Height = 100 });
        game.Game.Renderer = Renderer;
        var drawing = game.Scene.Add.Graphics().LineStyle(4, Color.White);

        _ = kind switch
        {
            "triangle" => drawing.StrokeTriangle(10, 10, 90, 10, 10, 90),
            "slice" => drawing.StrokeSlice(10, 10, 80, 0, Angles.QuarterTurn),
            _ => drawing.BeginPath().MoveTo(10, 10).LineTo(90, 10).LineTo(10, 90).ClosePath().StrokePath(),
        };
        var picture = game.Snapshot();

        Assert.That((picture[50, 10], picture[10, 50], picture[30, 30]), Is.EqualTo((Color.White, Color.White, Color.Black)));
    }

    [Test]
    public void LineShapeCountsItsPointsFromItsPosition()
    {
        using var game = Games.With(config: new() { Width = 100, Height = 100 });
        game.Game.Renderer = Renderer;

        game.Scene.Add.Line(20, 30, new(0, 0, 50, 0)).SetStrokeStyle(4, Color.White);

        Assert.That(game.Snapshot().BoundsOf(color => color == Color.White), Near.To(new Rectangle(20, 28, 50, 4)));
    }
}
