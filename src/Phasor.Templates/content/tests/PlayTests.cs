using NUnit.Framework;
using Phasor;
using Phasor.Testing;

public sealed class PlayTests
{
    [Test]
    public void HoldingSpaceLiftsTheRobot()
    {
        using var game = new TestGame(Setup.Config);
        var robot = game.Scenes.Get<PlayScene>().Robot;
        float start = robot.Y;

        game.Hold(KeyCode.Space, 500);

        Assert.That(robot.Y, Is.LessThan(start - 100));
    }

    [Test]
    public void ACoinScores()
    {
        using var game = new TestGame(Setup.Config);
        var play = game.Scenes.Get<PlayScene>();
        play.Coins.Add(play.Add.Sprite(play.Robot.X + 200, play.Robot.Y, "coin"));

        game.Advance(1000);

        Assert.That(play.Score, Is.EqualTo(1));
        Assert.That(game.SoundsPlayed, Does.Contain("coin"));
    }

    [Test]
    public void ACometEndsTheRunAndSpaceStartsAnother()
    {
        using var game = new TestGame(Setup.Config);
        var play = game.Scenes.Get<PlayScene>();
        play.Comets.Add(play.Add.Existing(new Comet(play, play.Robot.X + 200, play.Robot.Y)));

        game.Advance(2000);
        Assert.That(play.IsOver);

        game.Press(KeyCode.Space);
        Assert.That(game.Scenes.Get<PlayScene>().IsOver, Is.False);
    }

    // A bug's message lists the steps to it, and has a test to paste. Raise Runs to hunt for longer.
    [Test]
    public void RandomPlayFindsNoBug() => Assert.That(BugHunt.Run(Setup.Config, new() { Runs = 20 }), Is.Null);
}
