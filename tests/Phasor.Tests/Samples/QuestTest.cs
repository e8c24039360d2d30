using Quest;

namespace Phasor.Tests;

/// <summary>Starts Quest, and fails a test in which it raises a warning, as for a missing translation or glyph.</summary>
public abstract class QuestTest
{
    private readonly List<string> _warnings = [];

    protected static GameConfig Config => QuestGame.Config with { Assets = new FileSource(Repo.PathTo("samples/Quest")) };

    protected TestGame Game { get; private set; } = null!;

    protected WorldScene World => Game.Scenes.Get<WorldScene>();

    [TearDown]
    public void Stop()
    {
        Game?.Dispose();
        string[] warnings = [.. _warnings];
        _warnings.Clear();
        Assert.That(warnings, Is.Empty);
    }

    protected TitleScene Start(GameConfig? config = null)
    {
        Game?.Dispose();
        Game = new(config ?? Config);
        Game.Game.Warned += warning => _warnings.Add($"{warning}");
        return Game.RunUntilScene<TitleScene>();
    }

    protected Progress StartIn(string level, string start, params Item[] items)
    {
        var progress = new Progress { Level = level, Start = start };
        Array.ForEach(items, item => progress.Add(item));
        Start().Scenes.Start(() => new WorldScene(progress));
        Game.RunUntilScene<WorldScene>();
        return progress;
    }

    protected void Press(params KeyCode[] keys) => Each(keys, Game.Press);

    protected void Press(params GamepadButton[] buttons) => Each(buttons, button => Game.Press(button));

    protected void Click(params string[] texts) => Each(texts, text => Game.Click(Shown(text)));

    protected void Tap(params string[] texts) => Each(texts, text => Game.Tap(Shown(text)));

    protected void StandBefore(Usable usable)
    {
        World.Hero.Body.Position = usable.Area.Center + new Vector2(0, 12);
        Game.Step(3);
    }

    // A dialog and the scene under it can both have a button with these words.
    private Text Shown(string words) =>
        Game.FindAll<Text>(text => text.Text == words && Game.Scenes.GetStatus(text.Scene.Key) == SceneStatus.Running).Single();

    private void Each<T>(T[] steps, Action<T> take)
    {
        foreach (var step in steps)
        {
            take(step);
            Game.Step(3);
        }
    }
}
