using Phasor.UI;

namespace Phasor.Tests;

/// <summary>Gives each test a game of 800 by 600 with a gamepad.</summary>
public abstract class UITest
{
    protected TestGame Game { get; private set; } = null!;

    protected Scene Scene => Game.Scene;

    protected GameObjectFactory Add => Scene.Add;

    protected Widget? Focused => Scene.UI.Focused;

    [SetUp]
    public void Start()
    {
        Game = Games.With();
        Game.ConnectGamepad();
    }

    [TearDown]
    public void Stop() => Game.Dispose();

    /// <summary>Lays a widget out, and returns it.</summary>
    protected T Shown<T>(T widget) where T : Widget
    {
        Game.Step();
        return widget;
    }

    protected void Press(params KeyCode[] keys) => Array.ForEach(keys, Game.Press);

    protected void Chord(KeyCode modifier, params KeyCode[] keys)
    {
        Game.KeyDown(modifier);
        Press(keys);
        Game.KeyUp(modifier);
    }

    protected Button[] Buttons(int count) => [.. Enumerable.Range(0, count).Select(index => Add.Button($"{index}"))];
}
