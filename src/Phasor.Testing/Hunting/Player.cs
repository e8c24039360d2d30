using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Testing;

/// <summary>Makes up the next step of one run, from what the game uses at the moment.</summary>
internal sealed class Player
{
    // What a game is likely to look for in a handler of all keys, where it cannot be seen which.
    private static readonly KeyCode[] CommonKeys =
    [
        KeyCode.Enter, KeyCode.Escape, KeyCode.Space, KeyCode.Tab, KeyCode.Up, KeyCode.Down, KeyCode.Left, KeyCode.Right, KeyCode.Backspace,
    ];

    private static readonly KeyCode[] AllKeys = [.. Enum.GetValues<KeyCode>().Where(key => key != KeyCode.Unknown)];
    private static readonly KeyCode[] LikelyKeys =
        [.. CommonKeys, .. AllKeys.Where(key => $"{key}" is [_] or ['F', _] or ['D', 'i', 'g', 'i', 't', _])];

    private static readonly GamepadButton[] AllButtons = Enum.GetValues<GamepadButton>();
    private static readonly GamepadAxis[] Sticks = [GamepadAxis.LeftX, GamepadAxis.LeftY, GamepadAxis.RightX, GamepadAxis.RightY];
    private static readonly float[] FrameRates = [60, 60, 30, 144, 240, 59.94f, 20, 4];

    private static readonly string[] Texts =
    [
        "Ada", "a", "0", "-1", "99999999999", " ", "\n", "\b\b\b", "\"a\\b\" [b]{0}<i>", "../x",
        "Zoë 日本語 😀", "مرحبا", new('W', 80),
    ];

    private readonly TestGame _game;
    private readonly RandomSource _random;
    private readonly Queue<HuntStep> _planned = [];
    private readonly List<KeyCode> _guessedKeys = [];
    private readonly (Func<HuntStep?> Make, float Weight)[] _moves;
    private readonly int _longestWait;

    public Player(TestGame game, RandomSource random)
    {
        _game = game;
        _random = random;

        // Each run leaves out some kinds of move and favours others, which gets deeper than always doing a little of everything.
        (Func<HuntStep?> Make, float Weight)[] moves =
        [
            (UseKnownKey, 30), (UseObject, 25), (UseCommonKey, 8), (UseAnyKey, 3), (UseHiddenKey, 30),
            (PointAnywhere, 8), (UseGamepad, 8), (Type, 8),
            (EnterCombo, 2), (Disturb, 3), (() => new(StepKind.Wait) { Wait = random.Between(1, 180) }, 3),
        ];
        _moves = [.. moves.Select(move => (move.Make, move.Weight * random.Pick([0.02f, 0.3f, 1, 1, 4])))];
        _longestWait = random.Pick([2, 10, 10, 40]);
    }

    /// <summary>The names of the game's own controls that it has used.</summary>
    public List<string> Used { get; } = [];

    private IEnumerable<Scene> Running => TestObjects.ShownScenes(_game).Where(scene => _game.Scenes.IsActive(scene.Key));

    private IEnumerable<InputManager> Inputs => Running.Select(scene => scene.Input).Append(_game.Game.Input);

    private IEnumerable<InputBinding> Bindings =>
        _game.Game.Input.Actions.Names.SelectMany(name => _game.Game.Input.Actions[name].Bindings);

    /// <summary>How many frames pass before the next step.</summary>
    public int NextPause() => _planned.Count > 0 ? 0 : _random.Between(0, _longestWait);

    public HuntStep Next()
    {
        if (_planned.TryDequeue(out var planned))
            return planned;
        if (_game.OpenMessage is { } message)
            return new(StepKind.Answer) { Text = _random.Pick<string?>([null, .. message.Buttons]) };

        while (true)
        {
            float left = _random.FloatBetween(0, _moves.Sum(move => move.Weight));
            var make = _moves.FirstOrDefault(move => (left -= move.Weight) <= 0, _moves[^1]).Make;
            if (make() is { } step)
                return step;
        }
    }

    private static string Describe(GameObject target)
    {
        string? label = target.Name.Length > 0 ? target.Name : TestObjects.Within(target).OfType<TextObject>().FirstOrDefault()?.Text;
        return target.GetType().Name + (string.IsNullOrEmpty(label) ? "" : $" {CSharpText.Quote(label[..Math.Min(label.Length, 40)])}");
    }

    // Short holds are common, and some last for seconds.
    private int HoldFrames() => _random.Between(1, _random.Pick([8, 30, 30, 120, 300]));

    private Vector2 AnyPoint() => Vector2.Round(_game.Game.Scale.VisibleArea.GetRandomPoint(_random));

    private HuntStep? UseKnownKey()
    {
        var bound = Bindings.Select(binding => binding.Key).OfType<KeyCode>();
        KeyCode[] keys = [.. bound.Union(Inputs.SelectMany(input => input.Keyboard.UsedKeys)).Where(AllKeys.Contains)];
        if (keys.Length == 0)
            return null;

        var key = _random.Pick(keys);
        Used.Add($"{key}");
        return Use(key);
    }

    // A handler of all keys does not show which it looks for. So every likely key is tried, and those again that have been tried.
    private HuntStep? UseHiddenKey()
    {
        if (!Inputs.Any(input => input.Keyboard.HasListeners))
            return null;
        if (_guessedKeys.Count > 0 && _random.Chance(0.3f))
            return Use(_random.Pick(_guessedKeys[^Math.Min(_guessedKeys.Count, 3)..]));

        _guessedKeys.Add(_random.Pick(LikelyKeys));
        return new(StepKind.Press) { Key = _guessedKeys[^1] };
    }

    private HuntStep UseCommonKey() => Use(_random.Pick(CommonKeys));

    private HuntStep UseAnyKey() => new(StepKind.Press) { Key = _random.Pick(AllKeys) };

    // A key that stays down lets others be pressed meanwhile, as in a jump while running.
    private HuntStep Use(KeyCode key) => _random.Between(0, 9) switch
    {
        _ when _game.Keyboard.IsHeld(key) => new(StepKind.KeyUp) { Key = key },
        < 4 => new(StepKind.Press) { Key = key },
        < 8 => new(StepKind.Hold) { Key = key, Frames = HoldFrames() },
        _ => new(StepKind.KeyDown) { Key = key },
    };

    private HuntStep? EnterCombo()
    {
        KeyCombo[] combos = [.. Inputs.SelectMany(input => input.Keyboard.Combos)];
        if (combos.Length == 0)
            return null;

        foreach (var key in _random.Pick(combos).Keys)
            _planned.Enqueue(new(StepKind.Press) { Key = key });
        return _planned.Dequeue();
    }

    private HuntStep? Type() => _game.Game.Requests.TextArea is null ? null : new(StepKind.Type) { Text = _random.Pick(Texts) };

    private HuntStep? UseObject()
    {
        const int Tries = 4;

        var objects = Running.SelectMany(scene => TestObjects.Within(scene.Children));
        GameObject[] all = [.. objects.Where(item => item.Input is { Enabled: true })];
        for (int left = Math.Min(Tries, all.Length); left > 0; left--)
        {
            var target = _random.Pick(all);
            if (new PointerAim(_game, target).TryPoint(_random) is not { } point)
                continue;

            string name = Describe(target);
            Used.Add(name);
            var zone = _random.Pick(all);
            var to = (zone.Input!.IsDropZone ? new PointerAim(_game, zone) { MayBeCovered = true }.TryPoint(_random) : null) ?? AnyPoint();
            return PointAt(point, to, target.Input!.Draggable ? 0.6f : 0.1f) with { Text = name };
        }

        return null;
    }

    private HuntStep PointAnywhere() => PointAt(AnyPoint(), AnyPoint(), dragChance: 0.3f);

    private HuntStep PointAt(Vector2 point, Vector2 to, float dragChance) => _random.Between(0, 19) switch
    {
        _ when _random.Chance(dragChance) => new(StepKind.Drag) { Point = point, To = to, Frames = _random.Between(1, 30) },
        0 => new(StepKind.Wheel) { Point = point, Value = _random.Pick([-5, -1, 1, 5]) },
        1 => new(StepKind.Move) { Point = point },
        2 => new(StepKind.Click) { Point = point, Button = _random.Pick([PointerButton.Right, PointerButton.Right, PointerButton.Middle]) },
        < 6 => new(StepKind.Tap) { Point = point },
        _ => new(StepKind.Click) { Point = point },
    };

    private HuntStep UseGamepad()
    {
        if (_game.Gamepads.Count == 0)
            return new(StepKind.Connect);

        GamepadButton[] bound = [.. Bindings.Select(binding => binding.GamepadButton).OfType<GamepadButton>()];
        var button = _random.Pick(bound.Length > 0 && _random.Chance(0.6f) ? bound : AllButtons);
        if (bound.Contains(button))
            Used.Add($"Gamepad {button}");
        return _random.Between(0, 19) switch
        {
            0 => new(StepKind.Disconnect),
            < 5 => new(StepKind.MoveAxis) { Axis = _random.Pick(Sticks), Value = _random.Pick([-1, -0.5f, 0, 0, 0.5f, 1]) },
            < 12 => new(StepKind.HoldButton) { PadButton = button, Frames = HoldFrames() },
            _ => new(StepKind.PressButton) { PadButton = button },
        };
    }

    private HuntStep Disturb()
    {
        var size = _random.Between(0, 5) switch
        {
            0 => new Vector2(_random.Between(1, 40), _random.Between(1, 40)),
            1 => Vector2.Zero,
            _ => new(_random.Between(200, 2560), _random.Between(200, 1440)),
        };
        var resize = new HuntStep(StepKind.Resize) { Point = size, Value = _random.Pick([1, 1, 1.5f, 2]) };
        switch (_random.Between(0, 2))
        {
            case 0:
                return new(StepKind.FrameRate) { Value = _random.Pick(FrameRates) };
            case 1:
                _planned.Enqueue(new(StepKind.GainFocus) { Wait = _random.Between(0, 60) });
                return new(StepKind.LoseFocus);
            default:
                // Nothing can be played in a window of next to no size.
                var usual = new Vector2(_game.Game.Config.Width, _game.Game.Config.Height);
                if (size.X <= 40)
                    _planned.Enqueue(resize with { Point = usual, Wait = _random.Between(0, 30) });
                return resize;
        }
    }
}
