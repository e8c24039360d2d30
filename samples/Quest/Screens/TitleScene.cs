namespace Quest;

public sealed class TitleScene : Scene
{
    protected override void Create()
    {
        Look.Backdrop(this);
        Atmosphere.AddLeaves(this, new(0, 0, 340, 170), areaPerLeaf: 4000).SetScale(2);
        var logo = Add.Column(Look.Banner(this, Tr("title.name"), 44)).SetAnchor(Anchor.Top, margin: 36);
        var menu = Add.Column(
            Add.Button(Tr("title.play"), () => Run(Play)).SetVariant("primary"),
            Add.Button(Tr("options.title"), () => Scenes.ShowModal(() => new OptionsDialog())),
            Add.Button(Tr("credits.title"), () => Scenes.ShowModal(() => new CreditsDialog())));
        if (!OperatingSystem.IsBrowser())
            menu.Add(Add.Button(Tr("title.quit"), () => Game.Quit()));
        menu.SetWidth(150).SetAnchor(Anchor.Bottom, margin: 24).Focus();

        // A dialog has the picture to itself, and does not hold the fade half way.
        Events.Paused += _ => Cameras.Main.Effects.Reset();
        Events.Paused += _ => logo.Alpha = menu.Alpha = 0.001f;
        Events.Resumed += _ => logo.Alpha = menu.Alpha = 1;
        Cameras.Main.FadeIn(400, Look.Night);
        Game.Sound.CrossFade("village", duration: 1200);
    }

    private async Task Play()
    {
        if (await Scenes.ShowModal(() => new SlotsDialog()) is { } progress)
            Scenes.Start(() => new WorldScene(progress));
    }
}
