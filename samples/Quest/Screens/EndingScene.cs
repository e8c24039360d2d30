namespace Quest;

public sealed class EndingScene(Progress progress) : Scene
{
    public Progress Progress => progress;

    /// <summary>Whether the story has been told, and the buttons are there.</summary>
    public bool IsTold { get; private set; }

    protected override void Create()
    {
        Look.Backdrop(this);
        Atmosphere.AddLeaves(this, new(0, 0, 340, 170), areaPerLeaf: 4000).SetScale(2);
        Cameras.Main.FadeIn(1200, Color.White);
        Game.Sound.Play("victory");
        Game.Sound.CrossFade("village", duration: 3000);

        Add.Column(Look.Banner(this, Tr("ending.title"), 44)).SetAnchor(Anchor.Top, margin: 20);
        Add.PointLight(320, 130, Look.Gold, radius: 56, intensity: 0.6f);
        var amulet = Look.Icon(this, "amulet").SetOrigin(0.5f).SetScale(4).SetPosition(320, 126);
        Tweens.Add(amulet, new() { Y = 134, Duration = 1400, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });

        var story = Add.RichLabel(Tr("ending.story", ("name", progress.Name)));
        var score = Tr("ending.score", ("time", Look.Clock(progress.Time)), ("count", progress.Victories), ("coins", progress.Coins));
        var buttons = Add.Row(
            Add.Button(Tr("menu.toTitle"), () => Scenes.Start(() => new TitleScene())).SetVariant("primary"),
            Add.Button(Tr("credits.title"), () => Scenes.ShowModal(() => new CreditsDialog())));
        buttons.SetJustify(Justify.End).Enabled = false;
        Add.Panel(story, Add.Label(score).SetVariant("muted"), buttons).SetWidth(460).SetAnchor(Anchor.Bottom, margin: 14);
        Run(async () =>
        {
            await story.RichText.Typewriter.Start();
            await Time.Delay(1000);
            IsTold = buttons.Enabled = true;
            buttons.Focus();
        });
    }
}
