using NUnit.Framework;
using Phasor;
using Phasor.Testing;

public sealed class Vault : Scene
{
    private bool _isArmed;

    protected override void Create()
    {
        Input.Actions.Bind("arm", KeyCode.Q);
        Input.Actions.Bind("wave", KeyCode.W);
        Input.Actions["arm"].Pressed += _ => _isArmed = true;
        Add.Rectangle(500, 300, 12, 12, Color.White).Click += _ =>
        {
            if (_isArmed)
                throw new InvalidOperationException("The alarm has no sound.");
        };
    }
}

public sealed class VaultTests
{
    [Test]
    public void TheHuntFindsIt()
    {
        var config = new GameConfig { Scenes = { () => new Vault() } };
        var bug = BugHunt.Run(config, new() { Seed = 1, Runs = 50, Duration = 10_000 });

        Assert.That(bug?.Exception.Message, Is.EqualTo("The alarm has no sound."));
        Assert.That(bug!.Steps, Has.Count.EqualTo(2)); // Press Q, then click the rectangle.
        bug.SaveTest("written-test.txt");
        bug.Save("alarm.rec");
        Assert.Throws<InvalidOperationException>(() =>
        {
            using var game = TestGame.Replaying(config, "alarm.rec");
            game.ReplayToEnd();
        });
    }
}
