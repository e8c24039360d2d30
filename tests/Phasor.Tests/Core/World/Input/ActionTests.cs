using Phasor.Platform;

namespace Phasor.Tests;

public sealed class ActionTests
{
    [Test]
    public void KeysAreBoundByPlaceAndTextComesAsTyped()
    {
        using var game = Games.With();
        var input = game.Scene.Input;
        string typed = "";
        var up = input.Actions.Bind("up", KeyCode.W);
        var umlaut = input.Actions.Bind("shout", KeyCode.Semicolon);
        Assert.That(game.Game.Requests.TextArea, Is.Null);
        input.Keyboard.TextTyped += e => typed += e.Text;

        game.Send(PlatformEvent.KeyDown(KeyCode.W));
        game.TypeText("z");
        game.Send(PlatformEvent.KeyDown(KeyCode.Semicolon));
        game.TypeText("ö");

        Assert.That((up.IsDown, umlaut.JustDown, typed, game.Game.Requests.TextArea.HasValue), Is.EqualTo((true, true, "zö", true)));
    }

    [Test]
    public void RepeatsAndCompositionsHaveTheirOwnEvents()
    {
        using var game = Games.With();
        var keyboard = game.Scene.Input.Keyboard;
        var log = new List<string>();
        keyboard.KeyDown += _ => log.Add("down");
        keyboard.KeyRepeat += e => log.Add($"repeat {keyboard[e.Code].Repeats}");
        keyboard.TextComposing += e => log.Add($"{e.Text}:{e.Caret}");

        game.Send(PlatformEvent.KeyDown(KeyCode.N));
        game.Send(PlatformEvent.KeyDown(KeyCode.N, isRepeat: true));
        game.Send(PlatformEvent.Composing("にほ", 2));
        game.Step();

        Assert.That(string.Join(", ", log), Is.EqualTo("down, repeat 1, にほ:2"));
    }

    [Test]
    public void BindingAHeldKeyIsNoPressAndPausingReleasesIt()
    {
        using var game = Games.With();
        var actions = game.Scene.Input.Actions;
        var log = new List<string>();
        actions.Bind("fire", KeyCode.A).Pressed += _ => log.Add("pressed");
        actions["fire"].Released += _ => log.Add("released");

        game.KeyDown(KeyCode.B);
        actions.Bind("fire", KeyCode.B);
        game.Step();
        game.Scene.Scenes.Pause();
        game.Step();

        Assert.That(log, Is.EqualTo(["released"]));
    }

    [Test]
    public void BindingCanBeForOnePlayerAndDiagonalsAreNoFaster()
    {
        using var game = Games.With();
        var actions = game.Scene.Input.Actions;
        actions.Bind("none");
        actions.Bind("right", InputBinding.OfPlayer(1, GamepadButton.RightTrigger));
        actions.Bind("down", KeyCode.Down);
        game.ConnectGamepad(0);
        game.ConnectGamepad(1);

        game.MoveAxis(GamepadAxis.RightTrigger, 1, id: 0);
        Assert.That(actions["right"].IsDown, Is.False);
        game.MoveAxis(GamepadAxis.RightTrigger, 1, id: 1);
        game.KeyDown(KeyCode.Down);

        Assert.That(actions.GetVector("none", "right", "none", "down"), Near.To(Vector2.Normalize(Vector2.One)));
        Assert.That(game.Scene.Input.Keyboard.CreateCursorKeys().Direction, Is.EqualTo(Vector2.UnitY));
    }

    [Test]
    public void ComboSurvivesAnExtraFirstKeyButNotALongWait()
    {
        using var game = Games.With();
        int matches = 0;
        using var combo = game.Scene.Input.Keyboard.CreateCombo([KeyCode.Up, KeyCode.Up, KeyCode.Down], maxKeyDelay: 300);
        combo.Matched += _ => matches++;

        foreach (var key in (KeyCode[])[KeyCode.Up, KeyCode.Up, KeyCode.Up, KeyCode.Down, KeyCode.Up, KeyCode.Up])
            game.Press(key);
        game.Advance(400);
        game.Press(KeyCode.Down);

        Assert.That(matches, Is.EqualTo(1));
    }

    [Test]
    public void ActionJoinsKeysButtonsAndSticksAndLetsGoOfAnUnpluggedPad()
    {
        using var game = Games.With();
        var actions = game.Scene.Input.Actions;
        int presses = 0;
        actions.Bind("left", KeyCode.A, GamepadButton.LeftStickLeft);
        actions.Bind("right", KeyCode.D, GamepadButton.LeftStickRight).Pressed += _ => presses++;
        game.ConnectGamepad();

        game.MoveAxis(GamepadAxis.LeftX, 0.1f);
        Assert.That(actions.GetAxis("left", "right"), Is.Zero, "That is in the dead zone.");
        game.MoveAxis(GamepadAxis.LeftX, 0.83f);
        Assert.That(actions.GetAxis("left", "right"), Is.EqualTo(0.8f).Within(1e-5));
        game.Press(KeyCode.D);
        game.DisconnectGamepad();

        Assert.That((presses, actions["right"].JustUp, game.Scene.Input.Gamepads.All.Count), Is.EqualTo((1, true, 0)));
        Assert.That(() => actions["rihgt"], Throws.TypeOf<KeyNotFoundException>().With.Message.Contains("\"right\""));
    }

    [Test]
    public void NextKeyAndNextTapCanBeAwaited()
    {
        using var game = Games.With();
        var input = game.Scene.Input;
        string log = "";
        game.Scene.Run(async () =>
        {
            var key = input.Keyboard.NextKey();
            await key;
            log = $"{key.Event.Code} {await input.NextTap()}";
        });

        game.Press(KeyCode.Q);
        Assert.That(log, Is.Empty);
        game.Tap(1, 1);

        Assert.That(log, Is.EqualTo("Q True"));
    }
}
