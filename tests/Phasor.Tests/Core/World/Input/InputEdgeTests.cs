using System.Runtime.CompilerServices;

namespace Phasor.Tests;

public sealed class InputEdgeTests
{
    [Test]
    public void StoppedPressStartsNoAction([Values("key", "mouse", "gamepad")] string device)
    {
        using var game = Games.With();
        var input = game.Scene.Input;
        int presses = 0;
        bool stops = true;
        input.Actions.Bind("fire", KeyCode.Space, PointerButton.Left, GamepadButton.South).Pressed += _ => presses++;
        input.Keyboard.KeyDown += e => StopIfAsked(e.StopPropagation);
        input.PointerDown += e => StopIfAsked(e.StopPropagation);
        input.Gamepads.ButtonDown += e => StopIfAsked(e.StopPropagation);
        game.ConnectGamepad();
        Action press = device switch
        {
            "key" => () => game.Hold(KeyCode.Space, 700),
            "mouse" => () => game.Click(5, 5),
            _ => () => game.Press(GamepadButton.South),
        };

        press();
        Assert.That(presses, Is.Zero);
        stops = false;
        press();
        Assert.That(presses, Is.EqualTo(1));

        void StopIfAsked(Action stop)
        {
            if (stops)
                stop();
        }
    }

    [Test]
    public void PointerReleasedInAPauseRaisesOneReleaseAndNoClick([Values] bool isTouch)
    {
        using var game = Games.With();
        List<string> log = [];
        var box = game.Scene.Add.Image(100, 100, "box");
        box.PointerUp += _ => log.Add("box");
        box.Click += _ => log.Add("click");
        game.Scene.Input.PointerUp += _ => log.Add("scene");
        Action press = isTouch ? () => game.TouchDown(100, 100) : () => game.MouseDown(100, 100);
        Action release = isTouch ? () => game.TouchUp(100, 100) : () => game.MouseUp(100, 100);

        press();
        game.Game.Pause();
        release();
        game.Game.Resume();
        game.Step(3);

        Assert.That(log, Is.EqualTo(["box", "scene"]));
    }

    [Test]
    public void UnboundActionIsSavedAndReadBackAsTheManualShows()
    {
        using var game = Games.With();
        var actions = game.Scene.Input.Actions;
        string saved = string.Join(',', actions.Bind("jump").Bindings);
        actions.Bind("jump", KeyCode.Space);

        actions.Bind("jump", [.. saved.Split(',').Select(InputBinding.Parse)]);

        Assert.That(actions["jump"].Bindings, Is.Empty);
    }

    [Test]
    public void TypedTextComesWithItsKeys()
    {
        using var game = Games.With();
        List<string> log = [];
        game.Scene.Input.Keyboard.KeyDown += e => log.Add($"{e.Code}");
        game.Scene.Input.Keyboard.TextTyped += e => log.Add($"'{e.Text}'");

        game.TypeText("a?é\n");

        Assert.That(log, Is.EqualTo(["A", "'a'", "LeftShift", "Slash", "'?'", "'é'", "Enter"]));
        Assert.That(game.Scene.Input.Keyboard.Modifiers, Is.EqualTo(KeyModifiers.None));
    }

    [Test]
    public void HeldKeyRepeatsAndTypes([Values(30, 60, 144)] int frameRate)
    {
        using var game = Games.With();
        game.FrameRate = frameRate;
        int repeats = 0;
        string typed = "";
        game.Scene.Input.Keyboard.KeyRepeat += _ => repeats++;
        game.Scene.Input.Keyboard.TextTyped += e => typed += e.Text;
        game.Step();

        game.Hold(KeyCode.X, 400);
        Assert.That((repeats, typed), Is.EqualTo((0, "x")));
        game.Hold(KeyCode.Y, 1000);
        game.Advance(500);

        Assert.That(repeats, Is.EqualTo(16), "One after half a second, and then thirty a second.");
        Assert.That(typed, Is.EqualTo("x" + new string('y', 17)));
    }

    [Test]
    public void WaitThatLostARaceIsLetGo([Values("key", "one key", "tap", "pointer", "click", "action")] string kind)
    {
        using var game = Games.With();
        var input = game.Scene.Input;
        var box = game.Scene.Add.Image(0, 0, "box");
        var race = Race(game, kind switch
        {
            "key" => () => input.Keyboard.NextKey(),
            "one key" => () => input.Keyboard.NextKey(KeyCode.A),
            "tap" => input.NextTap,
            "pointer" => input.NextPointerDown,
            "click" => box.NextClick,
            _ => input.Actions.Bind("fire", KeyCode.A).NextPress,
        });
        game.Advance(100);

        GC.Collect();

        Assert.That(race.Where(part => part.IsAlive), Is.Empty);
    }

    [Test]
    public void WaitThatLostARaceStillEndsForWhoeverKeepsIt()
    {
        using var game = Games.With();
        var key = game.Scene.Input.Keyboard.NextKey();
        Awaitable.Any(key, game.Scene.Time.Delay(10));
        game.Advance(100);
        Assert.That(key.HasEnded, Is.False);

        game.Press(KeyCode.B);
        game.Press(KeyCode.C);

        Assert.That((key.Outcome, key.Event.Code), Is.EqualTo(((bool?)true, KeyCode.B)));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference[] Race(TestGame game, Func<Awaitable> begin)
    {
        var wait = begin();
        return [new(wait), new(Awaitable.Any(wait, game.Scene.Time.Delay(10)))];
    }
}
