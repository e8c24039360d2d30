namespace Phasor.Tests;

public sealed class MaskTests : GLFixture
{
    [Test]
    public void BitmapMaskMultipliesByItsOpacity([Values] bool inverted)
    {
        using var game = NewGame(5, 1, 0x000080);
        game.Game.Textures.Add("ramp", PixelBuffer.Generate(4, 1, (x, _) => new(9, 9, 9, (byte)(85 * x))));
        var mask = game.Scene.Add.Image(0, 0, "ramp").SetOrigin(0).SetVisible(false).CreateBitmapMask();
        mask.Inverted = inverted;
        game.AddBlock(0, 0, 5, 1, 0xff0000).SetAlpha(0.6f).SetMask(mask);

        foreach (var (x, _, color) in game.Snapshot().All)
        {
            float opacity = 0.6f * MathF.Abs((inverted ? 1 : 0) - x % 4 / 3f);
            Assert.That(color, Near.ToColor(Color.Lerp(0x000080, 0xff0000, opacity)), $"At {x}");
        }
    }

    [Test]
    public void GeometryMaskCountsWhatIsCoveredWhateverItsOpacity()
    {
        using var game = NewGame(40, 40);
        var drawing = new Graphics(game.Scene, 20, 20).FillStyle(0x123456, 0.2f).FillCircle(0, 0, 10).SetAlpha(0.3f);
        var block = game.AddBlock(0, 0, 40, 40, Color.White).SetMask(drawing.CreateGeometryMask());

        Assert.That(game.Snapshot().Ink, Is.EqualTo(100 * Math.PI).Within(2).Percent);
        drawing.Destroy();
        Assert.That(game.Snapshot().Ink, Is.Zero);
        block.ClearMask();
        Assert.That(game.Snapshot().Ink, Is.EqualTo(1600));
    }

    [Test]
    public void MasksNestThroughContainersCamerasAndEachOther()
    {
        using var game = NewGame(20, 20);
        GeometryMask Box(float x, float y, float width, float height) => new(game.Scene, new Rectangle(100 + x, y, width, height));
        var inner = Box(0, 0, 20, 15);
        inner.Source.Mask = Box(0, 3, 20, 20);
        var outside = Box(0, 0, 4, 20);
        outside.Inverted = true;
        game.Scene.Add.Container(100, 0, game.AddBlock(0, 0, 20, 20, Color.White).SetMask(inner)).SetMask(outside);
        game.Scene.Cameras.Main.SetScroll(100, 0).Mask = Box(0, 0, 12, 20);

        var picture = game.Snapshot();

        Assert.That((picture.BoundsOf(), picture.Ink), Is.EqualTo((new Rectangle(4, 3, 8, 12), 96.0)));
        Assert.That(game.BytesAllocatedIn(5), Is.Zero);
    }

    [Test]
    public void SourceKeepsItsPlaceInItsContainerAndTheObjectItsBlendMode()
    {
        using var game = NewGame(8, 1, 0x004000);
        var source = game.AddBlock(1, 0, 1, 1, Color.White);
        game.Scene.Add.Container(2, 0, source).SetScale(2).SetVisible(false);
        game.AddBlock(0, 0, 8, 1, 0xff0000).SetBlendMode(BlendMode.Add).SetMask(new BitmapMask(source));

        Assert.That(game.Snapshot().BoundsOf(color => color == 0xff4000), Is.EqualTo(new Rectangle(4, 0, 2, 1)));
    }

    [Test]
    public void MaskThatMasksItselfIsAnErrorThatTheGameSurvives()
    {
        using var game = NewGame(2, 2);
        var block = game.AddBlock(0, 0, 2, 2, Color.White);
        block.Mask = block.CreateBitmapMask();

        Assert.That(() => game.Step(), Throws.InvalidOperationException.With.Message.Contains("Does a mask mask itself?"));
        block.Mask = null;
        Assert.That(game.Snapshot().Ink, Is.EqualTo(4));
    }
}
