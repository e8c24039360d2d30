namespace Phasor.Tests;

[Category("Quick")]
public sealed class DestructionTests
{
    [Test]
    public void HandlerThatThrowsKeepsNothingFromBeingReleased()
    {
        var game = Games.With();
        int released = 0;
        Image[] boxes = [game.Scene.Add.Image(0, 0, "box"), game.Scene.Add.Image(0, 0, "box")];
        boxes[0].Destroyed += _ => throw new InvalidOperationException("the game's own bug");
        foreach (var box in boxes)
            box.Own(() => released++);

        Assert.That(game.Dispose, Throws.InvalidOperationException.With.Message.EqualTo("the game's own bug"));
        Assert.That(released, Is.EqualTo(2));
    }

    [Test]
    public void ShutdownReachesAnObjectThatWasTakenOutOfItsList()
    {
        var game = Games.With();
        var box = game.Scene.Add.Image(0, 0, "box");
        int destroyed = 0;
        box.Destroyed += _ => destroyed++;

        game.Scene.Children.Remove(box);
        game.Dispose();

        Assert.That(destroyed, Is.EqualTo(1));
    }

    [Test]
    public void ChildrenOfAContainerThatWasTakenOutDoNotStep()
    {
        using var game = Games.With();
        var counter = new StepCounter(game.Scene);
        var container = game.Scene.Add.Container(0, 0, counter);

        game.Scene.Children.Remove(container);
        game.Step(5);
        game.Scene.Add.Existing(container);
        game.Step(2);

        Assert.That(counter.Steps, Is.EqualTo(2));
    }

    private sealed class StepCounter(Scene scene) : GameObject(scene)
    {
        public int Steps { get; private set; }

        protected override void PreUpdate(GameTime time) => Steps++;
    }
}
