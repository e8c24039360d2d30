namespace Phasor.Tests;

public sealed class TestGameTests
{
    [Test]
    public void HoldKeepsAKeyDownForThatLong()
    {
        double held = 0;
        using var game = Games.With(new State { Update = (s, time) => held += s.Input.Keyboard[KeyCode.D].IsDown ? time.Delta : 0 });

        game.Hold(KeyCode.D, 500);
        game.Step(5);

        Assert.That(held, Is.EqualTo(500).Within(1e-6));
    }

    [Test]
    public void ShortAdvancesAddUpWithoutDrift()
    {
        using var game = Games.With();

        for (int i = 0; i < 100; i++)
            game.Advance(10);

        Assert.That(game.Game.Time.Frame, Is.EqualTo(60));
    }

    [Test]
    public void TwoGamesOnTwoThreadsDrawIndependently()
    {
        Needs.OpenGL().Dispose();
        using var together = new Barrier(2);

        Color Play(Color color)
        {
            using var game = Games.With(config: new()
            {
                Width = 8,
                Height = 8,
                Assets =
                new MemorySource().With("a.png", new PixelBuffer(4, 4, color))
            });
            game.Scene.Load.Image("a", "a.png");
            game.Scene.Input.PointerDown += e => game.Scene.Add.Image(e.Position.X, e.Position.Y, "a");
            game.Click(4, 4);
            together.SignalAndWait(TimeSpan.FromMinutes(1));
            return Enumerable.Range(0, 20).Select(_ => game.Snapshot()[4, 4]).Distinct().Single();
        }

        Color[] colors = [0xff0000, 0x00ff00];
        var games = colors.Select(color => Task.Factory.StartNew(() => Play(color), TaskCreationOptions.LongRunning)).ToArray();

        Assert.That(games.Select(game => game.Result), Is.EqualTo(colors));
    }

    [Test]
    public void OneGameCanMoveBetweenThreads()
    {
        Needs.OpenGL().Dispose();
        using var game = Games.With(config: new() { Width = 1, Height = 1, Background = 0x123456 });

        Color[] seen = [game.Snapshot()[0, 0], Task.Factory.StartNew(() => game.Snapshot()[0, 0], TaskCreationOptions.LongRunning).Result];

        Assert.That(seen, Is.All.EqualTo(Color.FromRgb(0x123456)));
    }

    [Test]
    public void RendererStartsOnlyWhenPixelsAreAskedFor()
    {
        using var game = Games.With();
        game.AddBlock(0, 0, 2, 2, Color.White);
        game.Step(10);
        Assert.That(game.Game.Renderer.Kind, Is.EqualTo(RendererKind.None));

        Assert.That((game.Snapshot()[1, 1], game.Game.Renderer.Kind == RendererKind.None), Is.EqualTo((Color.White, false)));
    }
}
