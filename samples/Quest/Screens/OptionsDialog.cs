namespace Quest;

public sealed class OptionsDialog : Dialog<bool>
{
    protected override void Build(Panel panel)
    {
        var settings = Settings.Of(Game);
        var tabs = Add.Tabs((Tr("options.general"), General(settings)), (Tr("options.controls"), Bindings()));
        var back = Add.Button(Tr("menu.back"), Cancel).SetAlignSelf(Align.End);
        panel.SetWidth(420).Add(Add.Label(Tr("options.title")).SetVariant("title"), tabs, back);
        Own(() => settings.Save(Game));
    }

    private ScrollView General(Settings settings)
    {
        var languages = Assets.Languages;
        int current = languages.ToList().IndexOf(Translations.FindBest(languages));
        var language = Add.Stepper(languages.Select(Translations.NameOf), current).SetName("language");
        language.Changed += e => Translations.Language = settings.Language = languages[(int)e.Value];

        var fullScreen = Add.CheckBox(Tr("options.fullScreen"), Scale.IsFullScreen);
        fullScreen.Changed += e => Window.SetMode(e.Value ? WindowMode.Borderless : WindowMode.Windowed);
        var shake = Add.CheckBox(Tr("options.shake"), settings.Shake);
        shake.Changed += e => settings.Shake = e.Value;

        var sound = Game.Sound;
        var effects = Volume(sound.Effects.Volume, value => sound.Effects.Volume = value);
        effects.Committed += _ => sound.Play("clink");
        return Page(Add.Form(
            (Tr("options.language"), language),
            (Tr("options.volume"), Volume(sound.Volume, value => sound.Volume = value)),
            (Tr("options.music"), Volume(sound.Music.Volume, value => sound.Music.Volume = value).SetName("music")),
            (Tr("options.effects"), effects),
            (Tr("options.display"), Add.Column(fullScreen, shake).SetGap(0))));
    }

    private ScrollView Bindings()
    {
        var grid = Add.Grid([Length.Auto, Length.Fraction(), Length.Fraction()]).SetAlignItems(Align.Center);
        foreach (string action in Controls.Rebindable)
            grid.Add(Add.Label(Tr($"action.{action}")), Add.KeyBinding(action), Add.KeyBinding(action, InputDevice.Gamepad));
        return Page(Add.Column(grid, Add.Button(Tr("options.reset"), () => Input.Actions.Reset())));
    }

    private ScrollView Page(Widget content) => Add.ScrollView(content).SetHeight(196);

    private Slider Volume(float value, Action<float> set)
    {
        var slider = Add.Slider(min: 0, max: 1, value, step: 0.1f);
        slider.Changed += e => set(e.Value);
        return slider;
    }
}
