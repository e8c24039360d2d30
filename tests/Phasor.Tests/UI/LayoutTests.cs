using Phasor.Platform;
using Phasor.UI;

namespace Phasor.Tests;

public sealed class LayoutTests : UITest
{
    [Test]
    public void WrappedTextPushesWhatFollowsDown()
    {
        var label = Add.Label("one two three four five six seven eight nine ten");
        var below = Add.Button("below");
        Shown(Add.Column(label, below).SetWidth(120).SetGap(0));

        Assert.That(label.TextObject.LineCount, Is.GreaterThan(2));
        Assert.That((label.TextObject.Width <= 120, below.Y), Is.EqualTo((true, label.TextObject.Height)));
    }

    [Test]
    public void ALabelInANarrowRowWrapsAndUnwrapsAgain()
    {
        var label = Add.Label("one two three four five six");
        var row = Shown(Add.Row(Add.Button("x").SetWidth(50), label).SetWidth(160));
        Assert.That(label.TextObject.LineCount, Is.GreaterThan(1));

        Shown(row.SetWidth(600));

        Assert.That(label.TextObject.LineCount, Is.EqualTo(1));
    }

    [Test]
    public void AShortLabelInARowThatOverflowsKeepsItsWord()
    {
        var label = Add.Label("120");
        var next = Add.Button("x").SetWidth(100);
        Shown(Add.Row(label, next).SetWidth(90));

        Assert.That((label.TextObject.LineCount, next.X >= label.TextObject.Width), Is.EqualTo((1, true)));
    }

    [Test]
    public void AColumnThatWrapsIsAsWideAsItsContentWhateverItsChildrensPercentages()
    {
        var child = new LayoutNode { Width = Length.Percent(90), Measure = _ => new(46, 57) };
        var column = new LayoutNode { Wrap = true, Height = 148 }.Add(child);

        new LayoutNode { Direction = FlexDirection.Row, Width = 400 }.Add(column).Calculate();

        Assert.That(column.Bounds.Width, Is.EqualTo(46));
    }

    [Test]
    public void SpritesAndPlainTextsTakeTheirRoom()
    {
        var image = Add.Image(0, 0, "box").SetScale(2);
        var fitted = Add.Image(0, 0, "box").SetWidth(20);
        var text = Add.Text(0, 0, "a");
        var row = Shown(Add.Row(image, fitted, text).SetGap(10).SetPosition(100, 100));
        Assert.That(image.GetBounds(), Is.EqualTo(new Rectangle(100, 100, 80, 40)));
        Assert.That(fitted.GetBounds(), Is.EqualTo(new Rectangle(190, 115, 20, 10)));

        text.Text = "a much longer text";
        image.Visible = false;

        Assert.That(Shown(row).Width, Is.EqualTo(30 + text.Width).Within(0.5));
    }

    [Test]
    public void AGridHasFixedFittedAndSharedColumns()
    {
        Box Cell(float width) => Add.Column().SetHeight(10).SetLayout(layout => layout.MinWidth = width);
        Box[] cells = [Cell(0), Cell(70), Cell(0), Cell(0), Cell(0).SetLayout(layout => layout.ColumnSpan = 2)];
        Shown(Add.Grid([50, Length.Auto, Length.Fraction(), Length.Fraction(2)], cells).SetGap(10, 4).SetWidth(450));

        Assert.That(cells.Select(cell => (cell.X, cell.Y, cell.Width)), Is.EqualTo(
            new (float, float, float)[] { (0, 0, 50), (60, 0, 70), (140, 0, 100), (250, 0, 200), (0, 14, 130) }));
    }

    [Test]
    public void AStackIsAsLargeAsItsLargestAndAnAspectRatioGivesTheHeight()
    {
        var wide = Add.Column().SetWidth(160).SetLayout(layout => layout.AspectRatio = 2);
        var filling = Add.Column();
        var badge = Add.Column().SetSize(10, 10).SetAnchor(Anchor.BottomRight, 2);
        Shown(Add.Stack(filling, wide, badge));

        Assert.That((filling.Size, badge.Position), Is.EqualTo((new Vector2(160, 80), new Vector2(148, 68))));
    }

    [Test]
    public void AnchorsFollowTheWindowTheSafeAreaAndTheScaleAlsoWhilePaused()
    {
        Game.Game.Scale.Mode = ScaleMode.Resize;
        var corner = Add.Panel().SetSize(100, 50).SetAnchor(Anchor.BottomRight, 10);
        var backdrop = Add.Panel().SetAnchor(Anchor.Fill).SetLayout(layout => layout.IgnoresSafeArea = true);
        Game.Scenes.Pause(Scene.Key);
        Game.Game.UI.Scale = 2;
        Game.Send(PlatformEvent.SafeAreaChanged(default, new(40, 0)));
        Game.ResizeWindow(1000, 700);

        Assert.That(corner.ScreenBounds, Is.EqualTo(new Rectangle(740, 580, 200, 100)));
        Assert.That(backdrop.ScreenBounds, Is.EqualTo(new Rectangle(0, 0, 1000, 700)));
    }

    [Test]
    public void EdgesLandOnDevicePixelsAndNeighboursStillMeet()
    {
        Game.ResizeWindow(800, 600, displayScale: 1.25f);
        Box[] parts = [.. Enumerable.Range(0, 7).Select(_ => Add.Column().SetGrow().SetHeight(10))];
        Shown(Add.Row(parts).SetGap(0).SetWidth(101).SetAnchor(Anchor.Center));

        float[] edges = [.. parts.Select(part => part.ScreenBounds.X * 1.25f)];
        Assert.That(edges, Is.EqualTo(edges.Select(edge => MathF.Round(edge))).Within(1e-3));
        Assert.That(parts.Skip(1).Select(part => part.X), Is.EqualTo(parts[..^1].Select(part => part.X + part.Width)).Within(1e-3));
    }

    [Test]
    public void ARightToLeftLanguageMirrorsRowsAnchorsAndSliders()
    {
        var slider = Add.Slider(0, 10, value: 5, step: 1);
        var first = Add.Button("first");
        var row = Add.Row(first, slider).SetAnchor(Anchor.TopLeft);
        slider.Focus();

        Game.Game.Translations.Language = "ar";
        Game.Step();
        Press(KeyCode.Left);

        Assert.That((row.ScreenBounds.Right, first.ScreenBounds.Right, slider.Value), Is.EqualTo((800f, 800f, 6f)));
    }

    [Test]
    public void ATweenOfAChildSurvivesTheLayoutOfOthersAndAnOriginMovesNothing()
    {
        var label = Add.Label("a");
        var button = Add.Button("b").SetOrigin(0.5f);
        var column = Shown(Add.Column(button, label).SetWidth(200).SetGap(0).SetOrigin(0.5f).SetPosition(400, 300));
        Assert.That(button.ScreenBounds.TopLeft, Is.EqualTo(column.ScreenBounds.TopLeft));

        button.X += 30;
        Shown(label.SetText("longer"));

        Assert.That(button.ScreenBounds.X, Is.EqualTo(330));
    }

    [Test]
    public void AnIdleScreenDoesNoLayoutAndAChangingScoreMakesNoGarbage()
    {
        int measured = 0;
        var probe = Add.Column().SetLayout(layout => layout.Measure = _ => new(10 + 0 * measured++));
        var score = Add.Label();
        Scene.Input.Actions.Bind("jump", KeyCode.Space);
        EveryWidget.AddTo(Scene).Add(probe, score).Children.OfType<Widget>().First().Focus();
        Game.MoveMouse(400, 300);
        Game.Step(3);
        measured = 0;
        Assert.That((Game.BytesAllocatedIn(60), measured), Is.EqualTo((0L, 0)));

        int points = 0;
        Scene.Events.Update += _ => score.SetText($"Score {points++ * 7 % 100}");
        Assert.That(Game.BytesAllocatedIn(120), Is.Zero);
    }

    [Test]
    public void MistakesThrowAtTheCall()
    {
        var inner = Add.Column();
        var outer = Add.Column(inner);

        Assert.Throws<ArgumentOutOfRangeException>(() => outer.Layout.Width = -1);
        Assert.Throws<ArgumentOutOfRangeException>(() => outer.Layout.MinHeight = float.NaN);
        Assert.Throws<ArgumentOutOfRangeException>(() => outer.SetPadding(-2));
        Assert.Throws<ArgumentException>(() => outer.Layout.Width = Length.Fraction());
        Assert.Throws<ArgumentException>(() => inner.Add(outer));
        Assert.Throws<ArgumentException>(() => Add.DropDown(Array.Empty<string>()));
        Assert.Throws<InvalidOperationException>(() => outer.Layout.Add(new LayoutNode()));
        Assert.That(() => Add.Slider(min: 5, max: 1), Throws.ArgumentException.With.Message.Contains("above the maximum"));
    }
}
