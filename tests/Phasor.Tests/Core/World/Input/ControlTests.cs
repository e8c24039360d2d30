namespace Phasor.Tests;

[Category("Quick")]
public sealed class ControlTests
{
    [Test]
    public void EachGamepadButtonHoldsOnlyItself()
    {
        using var game = Games.With();
        game.ConnectGamepad();
        var pad = game.Scene.Input.Gamepads[0];
        var all = Enum.GetValues<GamepadButton>();

        foreach (var button in all)
        {
            game.ButtonDown(button);
            Assert.That(all.Where(other => pad[other].IsDown), Is.EqualTo([button]));
            game.ButtonUp(button);
        }
    }

    [Test]
    public void StoppedGamepadPressIsKeptFromTheSceneBelow([Values] bool stops)
    {
        using var game = new TestGame(new GameConfig { Scenes = { { "below", new State() }, { "above", new State() } } });
        game.Scenes.Launch("above");
        game.ConnectGamepad();
        var below = game.Scenes.Get("below").Input.Gamepads;
        var above = game.Scenes.Get("above").Input.Gamepads;
        if (stops)
            above.ButtonDown += e => e.StopPropagation();

        game.ButtonDown(GamepadButton.East);

        Assert.That((above[0][GamepadButton.East].IsDown, below[0][GamepadButton.East].IsDown), Is.EqualTo((true, !stops)));
    }

    [Test]
    public void CursorKeysAreTheKeyboardsOwn()
    {
        using var game = Games.With();
        var keys = game.Scene.Input.Keyboard.CreateCursorKeys();

        game.KeyDown(KeyCode.Space);
        Assert.That((keys.Space.IsDown, keys.Shift.IsDown), Is.EqualTo((true, false)));
        game.KeyDown(KeyCode.LeftShift);
        Assert.That(keys.Shift.JustDown);
    }

    [Test]
    public void ComboStopsWatchingWhenItIsDisposedOf()
    {
        using var game = Games.With();
        var combo = game.Scene.Input.Keyboard.CreateCombo([KeyCode.A, KeyCode.B]);
        int matches = 0;
        combo.Matched += _ => matches++;

        combo.Keys.ToList().ForEach(key => game.Press(key));
        combo.Dispose();
        combo.Keys.ToList().ForEach(key => game.Press(key));

        Assert.That(matches, Is.EqualTo(1));
    }
}
