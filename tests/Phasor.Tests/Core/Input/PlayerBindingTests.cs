using Phasor.Platform;

namespace Phasor.Tests;

public sealed class PlayerBindingTests
{
    [Test]
    public void NextControlTakesOnePressOfAnyDeviceAndNothingOnceStopped()
    {
        using var game = Games.With();
        var input = game.Scene.Input;
        int fired = 0;
        input.Actions.Bind("all", KeyCode.Q, PointerButton.Right, GamepadButton.North, GamepadButton.LeftTrigger).Pressed += _ => fired++;
        game.ConnectGamepad();
        Action[] presses =
        [
            () => game.Press(KeyCode.Q), () => game.Click(1, 1, PointerButton.Right), () => game.Press(GamepadButton.North),
            () => game.Press(GamepadButton.LeftTrigger),
        ];

        var heard = Array.ConvertAll(presses, press =>
        {
            var next = input.NextControl();
            press();
            return next.Event;
        });
        input.NextControl().Stop();
        game.Press(KeyCode.Q);

        Assert.That(heard, Is.EqualTo(input.Actions["all"].Bindings));
        Assert.That(fired, Is.EqualTo(1));
    }

    [Test]
    public void PromptsFollowTheLayoutTheGamepadAndTheLastDevice()
    {
        using var game = Games.With();
        var input = game.Scene.Input;
        List<string> prompts = [];
        input.Actions.Bind("up", KeyCode.W, GamepadButton.South);
        input.DeviceChanged += _ => prompts.Add($"{input.LastDevice} {input.Actions.GetPrompt("up")}");
        game.Send(PlatformEvent.KeyLabel(KeyCode.W, "Z"));
        game.ConnectGamepad(0, GamepadKind.PlayStation);
        game.ConnectGamepad(1, GamepadKind.Nintendo);

        game.MoveMouse(100, 100);
        game.Press(KeyCode.A);
        game.MoveAxis(GamepadAxis.LeftX, 0.2f);
        game.Press(KeyCode.B);
        game.Press(GamepadButton.East);
        game.MoveMouse(102, 100);
        game.Press(GamepadButton.LeftStickUp, id: 1);
        game.MoveMouse(200, 100);
        game.MoveMouse(300, 100);

        Assert.That(prompts, Is.EqualTo(["Keyboard Z", "Gamepad Cross", "Gamepad B", "Mouse Z"]));
    }

    [Test]
    public void OnlyChangesAreSavedAlsoForActionsThatAreBoundLater()
    {
        var config = new GameConfig { StorageBackend = new MemoryStorage() };
        using (var first = Games.With(config: config))
        {
            var old = first.Game.Input.Actions;
            old.Bind("jump", KeyCode.Space, GamepadButton.South);
            old.Bind("fire", KeyCode.F);
            old.Rebind("jump", KeyCode.J);
            old.Save();
        }

        using var game = Games.With(config: config);
        var actions = game.Game.Input.Actions;
        actions.Bind("fire", KeyCode.G);
        Assert.That(actions.Load());
        actions.Save();
        actions.Load();
        actions.Bind("jump", KeyCode.Up);
        Assert.That(string.Join(',', actions["jump"].Bindings.Concat(actions["fire"].Bindings)), Is.EqualTo("J,Gamepad South,G"));

        actions.Reset();
        Assert.That(actions["jump"].Bindings.Single().Key, Is.EqualTo(KeyCode.Up));
    }

    [TestCase("""{ "jump": ["Spcae"] }""")]
    [TestCase("""{ "jump": null }""")]
    [TestCase("[]")]
    public void DamagedBindingsAreRefusedAndChangeNothing(string saved)
    {
        using var game = Games.With();
        var actions = game.Game.Input.Actions;
        actions.Bind("jump", KeyCode.Space);
        actions.Rebind("jump", KeyCode.J);
        game.Game.Storage.SetText("bindings", saved);

        Assert.Throws<StorageException>(() => actions.Load());
        Assert.That(actions["jump"].Bindings.Single().Key, Is.EqualTo(KeyCode.J));
    }

    [Test]
    public void ConflictsStayWithinAGroupAndAPlayer()
    {
        using var game = Games.With();
        var actions = game.Game.Input.Actions;
        actions.Bind("jump");
        actions.Bind("any", GamepadButton.South);
        actions.Bind("second", InputBinding.OfPlayer(1, GamepadButton.South));
        actions.Bind("menu", GamepadButton.South).Group = "menus";

        Assert.That(actions.FindConflicts("jump", InputBinding.OfPlayer(0, GamepadButton.South)), Is.EqualTo([actions["any"]]));
    }
}
