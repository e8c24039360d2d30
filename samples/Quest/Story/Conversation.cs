namespace Quest;

/// <summary>The dialogue box. It pauses the world, and runs a script that says lines and offers choices.</summary>
/// <param name="progress">What the lines tell of, and the script changes.</param>
/// <param name="speaker">The key of a character's sprite and name, or null for the narrator.</param>
/// <param name="script">What is said.</param>
public sealed class Conversation(Progress progress, string? speaker, Func<Conversation, Task> script) : ModalScene
{
    private RichText _speech = null!;
    private Panel _choices = null!;
    private TriangleShape _arrow = null!;
    private AwaitableSource? _reading;
    private bool _isTapped;

    public Progress Progress => progress;

    /// <summary>Types a line out, and waits until the player has read it.</summary>
    public async Task Say(string key)
    {
        await Type(key);
        _reading = new();
        await _reading;
    }

    /// <summary>Types a question out, and gives the index of the player's answer.</summary>
    public async Task<int> Ask(string key, params string[] answers)
    {
        await Type(key);
        var answered = new AwaitableSource();
        int choice = 0;
        foreach (var (index, answer) in answers.Index())
        {
            _choices.Add(Add.Button(Line(answer), () =>
            {
                choice = index;
                answered.Complete();
            }));
        }

        _choices.SetVisible(true).Focus();
        await answered;
        _choices.Visible = false;
        foreach (var button in _choices.Children.ToList())
            button.Destroy();
        return choice;
    }

    protected override void Create()
    {
        var label = Add.RichLabel().SetGrow();
        _speech = label.RichText;
        _speech.MaxLines = 3;
        _speech.Typewriter.Speed = 55;
        _speech.Typewriter.PunctuationPause = 160;
        var blip = this.Sound.Add("blip", new() { Volume = 0.35f, Detune = speaker switch { "boss" => -900, "child" => 500, _ => 0 } });
        _speech.Typewriter.CharacterShown += typed =>
        {
            if (!typed.IsWhiteSpace && typed.Index % 3 == 0)
                blip.Play();
        };

        var words = Add.Column().SetGrow().SetGap(2).SetLayout(layout => layout.Basis = 0);
        var row = Add.Row().SetAlignItems(Align.Stretch).SetGap(12);
        if (speaker is not null)
        {
            var portrait = Add.Sprite(0, 0, speaker).SetScale(speaker == "boss" ? 1 : 2);
            row.Add(Add.Panel(portrait).SetVariant("portrait").SetJustify(Justify.Center).SetAlignSelf(Align.Center));
            words.Add(Add.Label(Tr($"{speaker}.name")).SetVariant("heading"));
        }

        _arrow = Add.Triangle(0, 0, new(new(0, 0), new(10, 0), new(5, 6)), Look.Gold).SetAlignSelf(Align.End);
        words.Add(label);
        row.Add(words, _arrow);
        _choices = Add.Panel().SetAlignSelf(Align.End).SetPadding(6).SetGap(4).SetVisible(false);
        Add.Column(_choices, Add.Panel(row)).SetWidth(520).SetGap(4).SetAnchor(Anchor.Bottom, margin: 10);

        // The overlay also sees the presses that the panel keeps from the scene.
        Input.Overlay.PointerDown += _ => _isTapped = true;
        Run(async () =>
        {
            await script(this);
            Close();
        });
    }

    protected override void Update(GameTime time)
    {
        var actions = Input.Actions;
        if (this.UI.Focused is Button answer && _choices.Visible)
        {
            // The keys that walk and talk also choose, beside the menus' own.
            int step = (actions[Controls.Down].JustDown ? 1 : 0) - (actions[Controls.Up].JustDown ? 1 : 0);
            (_choices.Children.ElementAtOrDefault(_choices.Children.IndexOf(answer) + step) as Button)?.Focus();
            if (actions[Controls.Use].JustDown)
                answer.Press();
        }
        else if (_isTapped || actions[UIActions.Accept].JustDown || actions[Controls.Use].JustDown)
        {
            _speech.Typewriter.Advance();
            _reading?.Complete();
            _reading = null;
        }

        _isTapped = false;
        bool isWaiting = _reading is not null || _speech.Typewriter.IsWaiting;
        _arrow.Alpha = !isWaiting ? 0 : time.Now % 700 < 450 ? 1 : 0.4f;
    }

    private Typewriter Type(string key) => _speech.SetMarkup(Line(key)).Typewriter.Start();

    private LocalizedText Line(string key) => Tr(
        key,
        ("name", Progress.Name),
        ("count", Math.Max(0, Conversations.VictoriesForReward - Progress.Victories)),
        ("potion", Conversations.PotionPrice),
        ("sharpening", Conversations.SharpeningPrice),
        ("attack", Input.Actions.GetPrompt(Controls.Attack)),
        ("drink", Input.Actions.GetPrompt(Controls.Drink)));
}
