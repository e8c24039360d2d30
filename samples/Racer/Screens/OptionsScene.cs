using Phasor;
using Phasor.Audio;
using Phasor.UI;

namespace Racer;

/// <summary>Volumes and controls. They are saved when it closes, however that happens.</summary>
public sealed class OptionsScene : Dialog<bool>
{
    private static readonly (string Action, string Label)[] Actions =
    [
        ("left", "Steer left"), ("right", "Steer right"), ("gas", "Gas"), ("brake", "Brake"), ("drift", "Drift"),
        ("reset", "Back to the road"),
    ];

    protected override void Build(Panel panel)
    {
        panel.SetWidth(560).Add(
            Add.Label("OPTIONS").SetVariant("title"),
            Add.Tabs(("Sound", Volumes()), ("Controls", Bindings())),
            Add.Row(Add.Button("Reset controls", () => Input.Actions.Reset()), Add.Spacer(), Add.Button("Back", () => Close(true))));
        Own(() => Settings.Save(Game));
    }

    private Box Volumes()
    {
        var sound = Game.Sound;
        var isOn = Add.CheckBox("On", !sound.Mute);
        isOn.Changed += e => sound.Mute = !e.Value;
        var form = Add.Form(("Sound", isOn), ("Volume", AddVolume("Volume", sound.Volume, volume => sound.Volume = volume)));
        foreach (var (label, name) in Settings.Volumes)
            form.Add(Add.Label(label), AddVolume(label, sound.GetBus(name).Volume, volume => sound.GetBus(name).Volume = volume));
        return form.SetGap(8, 16).SetMargin(new(12, 4));
    }

    private Box AddVolume(string name, float volume, Action<float> set)
    {
        var number = Add.Label($"{volume * 100:0}%").SetWidth(52).SetTextAlign(TextAlign.End);
        var slider = Add.Slider(0, 1, volume, step: 0.05f).SetGrow().SetName(name);
        slider.Changed += e =>
        {
            set(e.Value);
            number.SetText($"{e.Value * 100:0}%");
        };
        return Add.Row(slider, number);
    }

    private ScrollView Bindings()
    {
        var grid = Add.Grid([Length.Auto, Length.Fraction(), Length.Fraction()]);
        foreach (var (action, label) in Actions)
            grid.Add(Add.Label(label).SetMargin(new(0, 16, 0, 4)), Add.KeyBinding(action), Add.KeyBinding(action, InputDevice.Gamepad));
        return Add.ScrollView(grid);
    }
}
