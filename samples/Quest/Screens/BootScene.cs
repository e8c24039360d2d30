namespace Quest;

/// <summary>Loads everything behind a progress bar, and sets up what lasts for the whole game.</summary>
public sealed class BootScene : Scene
{
    protected override void Preload()
    {
        Assets.LoadAll(Load);
        var bar = Add.ProgressBar().SetWidth(240).SetAnchor(Anchor.Center);
        Load.ProgressChanged += load => bar.Value = load.Progress;
    }

    protected override void Create()
    {
        Assets.CreateAnimations(Anims);
        Controls.Bind(Input.Actions);
        Look.Apply(Game);
        Settings.Load(Game);
        Scenes.Start(() => new TitleScene());
    }
}
