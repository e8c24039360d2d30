namespace Quest;

/// <summary>The pause menu. It gives true to go to the title.</summary>
public sealed class PauseDialog(Progress progress) : Dialog<bool>
{
    protected override void Build(Panel panel)
    {
        // The effect goes with this scene, so the music clears by itself.
        var muffle = this.Sound.AddEffect(new LowPassEffect(8000), this.Sound.Music);
        Tweens.Add(muffle, new() { Frequency = 380, Duration = 250 });

        Input.Actions[Controls.Pause].Pressed += _ => Cancel();
        panel.SetWidth(280).Add(
            Add.Label(Tr("pause.title")).SetVariant("title"),
            Add.Label(Tr(Hud.GoalOf(progress))).SetVariant("muted"),
            Add.Button(Tr("pause.resume"), Cancel).SetVariant("primary"),
            Add.Button(Tr("options.title"), () => Scenes.ShowModal(() => new OptionsDialog())),
            Add.Button(Tr("pause.leave"), SaveAndLeave));
    }

    private void SaveAndLeave()
    {
        if (SaveSlots.Save(this, progress))
            Close(true);
    }
}
