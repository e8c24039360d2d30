namespace Phasor.Tests;

[Category("Quick")]
public sealed class TestObjectsTests
{
    [Test]
    public void FindsThroughContainersAndScenesButNotInSleepingOnes()
    {
        using var game = Stocked();

        Assert.That(game.Get("hero").Parent, Is.SameAs(game.Get<Container>()));
        Assert.That(game.Get<Text>("score"), Is.SameAs(game.GetText("Score 0")));
        Assert.That(game.FindAll<Image>(image => image.X > 0).Select(image => image.X), Is.EqualTo(new[] { 1, 2 }));

        game.Scenes.Sleep("hud");
        game.Step();
        Assert.That(game.Find<Text>(), Is.Null);
    }

    [Test]
    public void MistakesNameWhatThereIs()
    {
        using var game = Stocked();
        static string Failure(Action find) => Assert.Throws<TestGameException>(() => find())!.Message;

        Assert.That(Failure(() => game.Get("hreo")), Does.StartWith("There is no object named \"hreo\". Names: \"hero\", "));
        Assert.That(Failure(() => game.Get<Text>("hero")), Does.Contain("That name belongs to an object of type Image"));
        Assert.That(Failure(() => game.Get<Sprite>()), Does.StartWith("There is no Sprite. Types: ").And.Contain("hud (Running)"));
        Assert.That(Failure(() => game.Get("coin")), Does.Contain("there are 2: Image \"coin\" in State, "));
        Assert.That(Failure(() => game.GetText("Score")), Does.EndWith("Texts: \"Score 0\"."));
    }

    [Test]
    public void TextThatShowsWinsOverAHiddenOne()
    {
        using var game = Games.With();
        var hidden = game.Scene.Add.Text(0, 0, "Back").SetVisible(false);
        Assert.That(game.GetText("Back"), Is.SameAs(hidden));

        var shown = game.Scene.Add.Text(0, 0, "Back");
        Assert.That(game.GetText("Back"), Is.SameAs(shown));
    }

    private static TestGame Stocked()
    {
        var game = Games.With();
        var add = game.Scene.Add;
        add.Container(0, 0).Add(add.Image(0, 0, "box").SetName("hero"));
        add.Image(1, 0, "box").SetName("coin");
        add.Image(2, 0, "box").SetName("coin");
        game.Scenes.Add("hud", () => new Hud());
        game.Scenes.Launch("hud");
        game.Step();
        return game;
    }

    private sealed class Hud : Scene
    {
        protected override void Create() => Add.Text(0, 0, "Score 0").SetName("score");
    }
}
