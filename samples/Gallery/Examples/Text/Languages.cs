namespace Gallery;

public sealed class Languages : Scene
{
    private readonly List<Image> _coins = [];
    private Text _purse = null!;
    private Text _score = null!;

    protected override void Preload()
    {
        Load.Translations("languages.csv");
        Load.SpriteSheet("coin", "coin.png", new() { FrameWidth = 64 });
    }

    protected override void Create()
    {
        Add.Graphics().FillStyle(Palette.Slate).FillRoundedRect(264, 24, 512, 402, 18);

        // Each of these follows the language by itself.
        Add.Text(520, 78, Tr("title"), new() { Size = 34, Color = Palette.Amber, Shadow = new(0, 3, Palette.Night) }).SetOrigin(0.5f);
        Add.Text(520, 124, Tr("welcome", ("name", "Ada")), new() { Size = 20, Color = Palette.Mist }).SetOrigin(0.5f);
        _purse = Add.Text(520, 240, Tr("coins", ("count", 0)), new() { Size = 28 }).SetOrigin(0.5f);
        _score = Add.Text(296, 290, Tr("score", ("score", 0)), new() { Size = 18, Color = Palette.Sky });
        Add.Text(744, 290, Tr("explored", ("share", 0.375)), new() { Size = 18, Color = Palette.Violet }).SetOrigin(1, 0);
        for (int i = 0; i < 6; i++)
            _coins.Add(Add.Image(395 + 50 * i, 184, "coin", 0).SetScale(0.7f));

        // The pseudo-language shows that this button has no room for a longer translation.
        var button = Add.Graphics();
        var label = Add.Text(520, 372, Tr("continue"), new() { Size = 20 }).SetOrigin(0.5f);
        void PaintButton() => button.Clear().FillStyle(label.Width > 224 ? Palette.Rose : 0x1f9d77).FillRoundedRect(404, 346, 232, 52, 26);
        Translations.Changed += _ => PaintButton();
        PaintButton();

        string[] languages = [.. Translations.Languages, Translations.PseudoLanguage];
        int shown = Array.IndexOf(languages, Translations.FindBest(languages));
        var tour = Time.Every(3500, () => Translations.Language = languages[++shown % languages.Length]);
        foreach (var (row, language) in languages.Index())
            AddChoice(24 + 402f / languages.Length * row, language, languages, tour);
    }

    // Changing an argument makes no garbage.
    protected override void Update(GameTime time)
    {
        int count = (int)(time.Now / 500) % (_coins.Count + 1);
        _purse.SetArgument("count", count);
        _score.SetArgument("score", 1_234_000 + 7 * time.Frame);
        for (int i = 0; i < _coins.Count; i++)
            _coins[i].Alpha = i < count ? 1 : 0.15f;
    }

    private void AddChoice(float y, string language, string[] all, TimerEvent tour)
    {
        var choice = Add.Text(24, y, Translations.NameOf(language), new() { Size = 19, FixedWidth = 192, Padding = new(14, 9) });
        choice.SetInteractive(handCursor: true).Click += _ =>
        {
            tour.Remove();
            Translations.Language = language;
        };
        Translations.LanguageChanged += _ => Mark();
        Mark();

        void Mark()
        {
            bool isShown = Translations.FindBest(all) == language;
            choice.Background = isShown ? Palette.Amber : default;
            choice.Color = isShown ? Palette.Night : Palette.Mist;
        }
    }
}
