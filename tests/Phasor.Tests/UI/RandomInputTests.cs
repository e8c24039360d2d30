using Phasor.Platform;
using Phasor.UI;

namespace Phasor.Tests;

public sealed class RandomInputTests : UITest
{
    private static readonly KeyCode[] Keys =
    [
        KeyCode.Up, KeyCode.Down, KeyCode.Left, KeyCode.Right, KeyCode.Tab, KeyCode.Enter, KeyCode.Space, KeyCode.Escape, KeyCode.Backspace,
        KeyCode.Delete, KeyCode.Home, KeyCode.End, KeyCode.PageUp, KeyCode.PageDown, KeyCode.LeftShift, KeyCode.LeftControl, KeyCode.A,
        KeyCode.C, KeyCode.V, KeyCode.X, KeyCode.Z, KeyCode.Menu,
    ];

    private static readonly string[] Typed = ["a", " ", "\u0301", "ب", "👍", "\u200d", "\ud800", "日本", "\n"];

    private static readonly GamepadButton[] Directions =
        [GamepadButton.DpadUp, GamepadButton.DpadDown, GamepadButton.DpadLeft, GamepadButton.DpadRight];

    private static IEnumerable<int> Seeds =>
        Enumerable.Range(1, int.TryParse(Environment.GetEnvironmentVariable("PHASOR_UI_SEEDS"), out int count) ? count : 12);

    [TestCaseSource(nameof(Seeds))]
    public void NothingThrowsThereIsOneFocusAndAGamepadReachesAll(int seed)
    {
        var random = new RandomSource(seed);
        Game.Game.Warned += _ => { };
        Game.Game.Translations.Language = seed % 3 == 0 ? "he" : "en";
        Scene.Input.Actions.Bind("jump", KeyCode.J, GamepadButton.North);
        var screen = EveryWidget.AddTo(Scene);
        screen.Focus();

        for (int frame = 0; frame < 600; frame++)
        {
            for (int i = random.Between(0, 3); i > 0; i--)
                Game.Send(Next(random));
            if (random.Fraction() < 0.01f)
                Meddle(random, screen);
            Game.Step();

            var all = Game.FindAll<Widget>();
            Assert.That(all.Count(widget => widget.States.HasFlag(WidgetStates.Focus)), Is.LessThanOrEqualTo(1));
            Assert.That(all.Where(widget => widget.HasFocus).Select(widget => widget.Scene), Is.Unique);
        }

        LetGoOfEverything();
        Assert.That(Unreachable(screen), Is.Empty);
    }

    private static PlatformEvent Next(RandomSource random)
    {
        var point = new Vector2(random.Between(0, 800), random.Between(0, 600));
        var key = random.Pick(Keys);
        int finger = random.Between(0, 1);
        return random.Between(0, 17) switch
        {
            0 or 1 => PlatformEvent.KeyDown(key, isRepeat: random.Fraction() < 0.2f),
            2 or 3 or 4 => PlatformEvent.KeyUp(key),
            5 => PlatformEvent.Typed(random.Pick(Typed)),
            6 => PlatformEvent.Composing(random.Fraction() < 0.7f ? "" : random.Pick(Typed), random.Between(0, 3)),
            7 => PlatformEvent.PointerMove(point),
            8 => PlatformEvent.PointerDown(point, random.Fraction() < 0.9f ? PointerButton.Left : PointerButton.Right),
            9 => PlatformEvent.PointerUp(point, random.Fraction() < 0.9f ? PointerButton.Left : PointerButton.Right),
            10 => PlatformEvent.Wheel(point, new(0, random.Between(-3, 3))),
            11 => PlatformEvent.PointerDown(point).By(PointerKind.Touch, finger),
            12 => PlatformEvent.PointerMove(point).By(PointerKind.Touch, finger),
            13 => PlatformEvent.PointerUp(point).By(PointerKind.Touch, finger),
            14 => PlatformEvent.Gamepad(0, (GamepadAxis)random.Between(0, 5), random.Pick([-1f, 0, 0, 1])),
            _ => PlatformEvent.Gamepad(0, (GamepadButton)random.Between(0, 14), random.Fraction() < 0.5f),
        };
    }

    private static bool IsUsable(GameObject? link) =>
        link is null || (link is not (Widget { Enabled: false } or { Visible: false }) && IsUsable(link.Parent));

    // What a game does in the middle of all that.
    private void Meddle(RandomSource random, Panel screen)
    {
        if (Focused is not { } focused || focused.Parent?.Parent is Tabs)
            return;

        // A row of a list that was disabled would come round again for another item.
        if (random.Fraction() < 0.5f || Game.Get<ListView>().IndexOf(focused) >= 0)
            focused.Destroy();
        else
            focused.Enabled = false;
        screen.Focus();
    }

    private void LetGoOfEverything()
    {
        Game.LoseFocus();
        Game.DisconnectGamepad();
        Game.GainFocus();
        Game.ConnectGamepad();
        Game.Advance(5100);
        for (int i = 0; i < 3; i++)
            Game.Press(GamepadButton.East);
        Game.Advance(200);
    }

    /// <summary>Walks with the D-pad from every place that it has come to. A list counts by its items, and tabs by their bar.</summary>
    private List<string> Unreachable(Panel screen)
    {
        var list = Game.Get<ListView>();
        object PlaceOf(Widget widget) => list.IndexOf(widget) >= 0 ? list.IndexOf(widget) : widget;
        screen.Focus();
        HashSet<object> reached = [PlaceOf(Focused!)];
        Queue<object> open = new(reached);
        while (open.TryDequeue(out object? place))
        {
            foreach (var direction in Directions)
            {
                bool isTab = place is Button { Parent.Parent: Tabs };
                bool isThere = place is int index ? list.FocusItem(index) : ((Widget)place).Focus();
                if (!isThere || (isTab && direction >= GamepadButton.DpadLeft))
                    continue;

                // A scroll view may first scroll to its end.
                Game.Advance(250);
                for (int tries = 0; tries < 6 && PlaceOf(Focused!).Equals(place); tries++)
                    Game.Press(direction);
                if (reached.Add(PlaceOf(Focused!)))
                    open.Enqueue(PlaceOf(Focused!));
            }
        }

        var wanted = Game.FindAll<Widget>(widget => widget is { Focusable: true } and not (Scrollable or Button { Parent.Parent: Tabs }));
        var missed = wanted.Where(widget => IsUsable(widget) && !reached.Contains(PlaceOf(widget)));
        return [.. missed.Select(widget => $"{widget} at {widget.ScreenBounds}")];
    }
}
