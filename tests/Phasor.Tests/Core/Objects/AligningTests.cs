namespace Phasor.Tests;

public sealed class AligningTests : GLFixture
{
    [Test]
    public void ObjectsLineUpByTheirBoundsWhateverHoldsThem()
    {
        using var game = Games.With();
        var first = game.Scene.Add.Rectangle(0, 0, 40, 20, Color.White).SetOrigin(1, 0);
        var second = game.Scene.Add.Rectangle(0, 0, 10, 5, Color.White);
        game.Scene.Add.Container(300, 7, second).SetScale(2).SetAngle(90);
        static float[] Edges(GameObject target) =>
            [target.GetBounds().Left, target.GetBounds().Top, target.GetBounds().Right, target.GetBounds().Bottom];

        first.AlignIn(new(0, 0, 200, 100), x: 1, y: 0);
        ((GameObject[])[first, second]).AlignInTurn(AlignSide.Bottom, gap: 3, along: 0);

        Assert.That((float[])[.. Edges(first), .. Edges(second)], Is.EqualTo([160, 0, 200, 20, 160, 23, 170, 43]).Within(1e-3));
        Assert.That(Edges(second.AlignTo(first, AlignSide.Left, 5)), Is.EqualTo([145, 0, 155, 20]).Within(1e-3));
        Assert.That(Edges(first.FitTo(new(0, 0, 100, 100), covers: true)), Is.EqualTo([-50, 0, 150, 100]).Within(1e-3));
    }

    [Test]
    public void ActionsMoveAWholeList()
    {
        using var game = Games.With();
        GameObject[] parts = [.. Enumerable.Range(1, 3).Select(i => game.Scene.Add.Zone(10 * i, 0, 1, 1))];

        var tail = parts.ShiftPosition(new(-5, 0));
        parts.WrapIn(new(0, -9, 50, 50)).RotateAround(default, MathF.PI / 2).Spread(1, 0, (part, alpha) => part.Alpha = alpha);

        Assert.That(tail, Is.EqualTo(new Vector2(30, 0)));
        Assert.That(parts.SelectMany(part => (float[])[part.Y, part.Alpha]), Is.EqualTo([45, 1, 10, 0.5, 20, 0]).Within(1e-4));
    }

    [Test]
    public void IsometricSolidsAndCurvesCoverTheirAreas([Range(0, 3)] int kind)
    {
        using var game = NewGame(100, 100);
        var add = game.Scene.Add;
        Shape shape = kind switch
        {
            0 => add.IsoBox(50, 70),
            1 or 2 => add.IsoTriangle(50, 70),
            _ => add.Curve(50, 50, new Curves.QuadraticBezierCurve(0, 0, 30, 60, 60, 0), Color.White),
        };
        (shape as IsoTriangle)?.IsReversed = kind == 2;
        (shape as IsoShape)?.LeftColor = (shape as IsoShape)?.RightColor = shape.FillColor = Color.White;

        var picture = game.Snapshot();

        Assert.That(picture.Ink, Is.EqualTo(((int[])[48 * 44, 48 * 22, 48 * 22, 1200])[kind]).Within(1.5).Percent);
        Assert.That(shape.GetBounds().Inflate(1, 1).Contains(picture.BoundsOf()));
    }

    [TestCase(ScaleMode.WidthControlsHeight, 3)]
    [TestCase(ScaleMode.HeightControlsWidth, 2)]
    public void OneSideOfTheWindowCanSetTheScale(ScaleMode mode, float scale)
    {
        using var game = NewGame(new GameConfig { Width = 100, Height = 100, Scale = new() { Mode = mode } });
        game.AddBlock(40, 40, 10, 10, Color.White);

        game.ResizeWindow(300, 200);
        game.Step();

        Assert.That(
            (game.Snapshot().BoundsOf(color => color == Color.White).Width, game.Game.Scale.GameSize),
            Is.EqualTo((10 * scale, new Vector2(100))));
    }
}
