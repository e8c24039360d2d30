// Test: that game, played by a unit test.
using NUnit.Framework;
using Phasor;
using Phasor.Testing;

public sealed class LevelTests
{
    [Test]
    public void HeroLandsAndWalks()
    {
        using var game = new TestGame(new GameConfig { Width = 640, Height = 360, Scenes = { () => new Title() } });
        game.Click(320, 180);
        game.Advance(2000);
        var hero = game.Scenes.Get<Level>().Hero;
        Assert.That(hero.OnFloor);

        var before = hero.Position.X;
        game.Hold(KeyCode.Right, 500);
        Assert.That(hero.Position.X - before, Is.EqualTo(80).Within(6));
    }
}
