namespace Quest;

/// <summary>Hearts, coins, the goal, the boss's health and the touch controls. It reads the game before each frame is drawn.</summary>
public sealed class Hud
{
    private readonly WorldScene _world;
    private readonly List<(Box Frame, Image Fill)> _hearts = [];
    private readonly Label _coins, _potions, _goal, _prompt;
    private readonly Panel _promptPanel, _goalPanel, _bossPanel;
    private readonly ProgressBar _bossHealth;
    private readonly Widget[] _touchControls;
    private string? _shownGoal, _shownVerb;

    public Hud(WorldScene world)
    {
        _world = world;
        var add = world.Add;
        var hearts = add.Row().SetGap(1);
        for (int i = 0; i < Progress.MostHearts; i++)
        {
            var fill = Look.Icon(world, "heart");
            _hearts.Add((add.Stack(Look.Icon(world, "heart-empty"), fill), fill));
            hearts.Add(_hearts[i].Frame);
        }

        _coins = add.Label();
        _potions = add.Label();
        var purse = add.Row(Look.Icon(world, "coin"), _coins, Look.Icon(world, "potion").SetScale(1), _potions);
        _goal = add.Label().SetVariant("goal");
        _goalPanel = Plate(_goal);
        add.Column(Plate(add.Row(hearts, purse).SetGap(12)), _goalPanel).SetAlignItems(Align.Start).SetGap(2)
            .SetAnchor(Anchor.TopLeft, margin: 6);
        var bag = add.Button(Tr("action.bag"), world.OpenBag).SetVariant("hud");
        add.Row(bag, add.Button(Tr("pause.title"), world.OpenPauseMenu).SetVariant("hud")).SetAnchor(Anchor.TopRight, margin: 6);

        // The prompt stands above where toasts appear.
        _prompt = add.Label().SetVariant("heading");
        _promptPanel = Plate(_prompt).SetAnchor(Anchor.Bottom, margin: 68);
        _bossHealth = add.ProgressBar(Boss.MaxHealth, Boss.MaxHealth).SetVariant("danger").SetWidth(200);
        _bossPanel = Plate(add.Row(add.Label(Tr("boss.name")).SetVariant("heading"), _bossHealth)).SetAnchor(Anchor.Bottom, margin: 6);
        _touchControls = AddTouchControls(add);
        AnnouncePlace();

        world.Input.DeviceChanged += _ => _shownVerb = null;
        world.Events.PreRender += _ => Refresh(world.Progress);
    }

    /// <summary>The key of the text that says what to do next.</summary>
    public static string GoalOf(Progress progress) => progress switch
    {
        _ when progress.Done.Contains(Deeds.Boss) => "goal.amulet",
        _ when progress.Done.Contains(Deeds.Gate) => "goal.boss",
        _ when progress.Done.Contains(Deeds.Door) => "goal.gate",
        _ when progress.Has(Item.Key) => "goal.door",
        { Level: "Village" } when !progress.Done.Contains(Deeds.MetElder) => "goal.elder",
        _ => progress.Has(Item.Sword) ? "goal.key" : "goal.sword",
    };

    private LocalizedText Tr(string key) => _world.Game.Translations.Tr(key);

    private Panel Plate(GameObject content) => _world.Add.Panel(content).SetVariant("hud");

    private Widget[] AddTouchControls(GameObjectFactory add)
    {
        var stick = add.TouchStick(Controls.Left, Controls.Right, Controls.Up, Controls.Down);
        var buttons = add.Grid(
            2,
            add.Spacer(),
            add.TouchButton(Tr("action.drink"), Controls.Drink),
            add.TouchButton(Tr("action.use"), Controls.Use),
            add.TouchButton(Tr("action.attack"), Controls.Attack));

        // Thumbs do not swap sides with the language.
        stick.Layout.RightToLeft = buttons.Layout.RightToLeft = false;
        return [stick.SetAnchor(Anchor.BottomLeft, margin: 16), buttons.SetAnchor(Anchor.BottomRight, margin: 12)];
    }

    private void AnnouncePlace()
    {
        var name = _world.Add.Column(Look.Banner(_world, Tr($"place.{_world.Progress.Level}"), 26)).SetAnchor(Anchor.Top, margin: 72);
        _world.Tweens.Add(name, new() { Alpha = 0, Delay = 1800, Duration = 500, OnComplete = _ => name.Destroy() });
    }

    private void Refresh(Progress progress)
    {
        for (int i = 0; i < _hearts.Count; i++)
        {
            var (frame, fill) = _hearts[i];
            float share = Math.Clamp((float)progress.Health / Progress.HealthPerHeart - i, 0, 1);
            frame.Visible = i * Progress.HealthPerHeart < progress.MaxHealth;
            fill.SetCrop(0, 0, MathF.Ceiling(fill.Width * share), fill.Height);
        }

        bool isPaused = _world.Scenes.GetStatus(_world.Key) == SceneStatus.Paused;
        _coins.SetText($"{progress.Coins}");
        _potions.SetText($"{progress.Count(Item.Potion)}");
        _bossPanel.Visible = !isPaused && _world.Boss is { IsFighting: true };
        _bossHealth.Value = _world.Boss?.Health ?? 0;
        _goalPanel.Visible = !isPaused && !_bossPanel.Visible;
        if (_shownGoal != GoalOf(progress))
        {
            _shownGoal = GoalOf(progress);
            _goal.SetText(Tr(_shownGoal));
        }

        bool isTouched = _world.Game.Input.LastDevice == InputDevice.Touch;
        foreach (var control in _touchControls)
            control.Visible = isTouched && !isPaused;
        ShowPrompt(isPaused ? null : _world.Nearby?.Verb, isTouched);
    }

    private void ShowPrompt(string? verb, bool isTouched)
    {
        _promptPanel.Visible = verb is not null;
        if (verb is not null && verb != _shownVerb)
        {
            string control = isTouched ? Tr("action.use").ToString() : _world.Input.Actions.GetPrompt(Controls.Use);
            _prompt.SetText(_world.Game.Translations.Tr("hint.prompt", ("control", control), ("verb", Tr(verb))));
        }

        _shownVerb = verb;
    }
}
