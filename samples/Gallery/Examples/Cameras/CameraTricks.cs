namespace Gallery;

public sealed class CameraTricks : Scene
{
    protected override void Create()
    {
        Add.Meadow(new(-800, -640, 2400, 1680));
        var camera = Cameras.Main.SetViewport(0, 0, 800, 388);

        (string, Action)[] effects =
        [
            ("Fade", () => Run(async () => _ = await camera.FadeOut(400) && await camera.FadeIn(400))),
            ("Flash", () => camera.Flash()),
            ("Shake", () => camera.Shake(400, 0.02f)),
            ("Pan", () => camera.Pan(Game.Random.Between(0, 800), Game.Random.Between(0, 450), 700, Ease.SineInOut)),
            ("Zoom", () => camera.ZoomTo(camera.Zoom > 1.2f ? 1 : 1.6f, 700, Ease.BackOut)),
            ("Rotate", () => camera.RotateTo(camera.Rotation + 0.5f, 700, Ease.CubicInOut)),
        ];
        foreach (var (index, (label, act)) in effects.Index())
            Add.Button(80 + 128 * index, 419, label, act);
    }
}
