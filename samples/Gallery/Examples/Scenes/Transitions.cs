namespace Gallery;

public sealed class Transitions(int page = 1) : Scene
{
    protected override void Create()
    {
        Cameras.Main.Background = Color.FromHsv(0.55f + page * 0.17f, 0.55f, 0.62f);
        Add.Text(400, 180, $"Scene {page}", new() { Size = 84 }).SetOrigin(0.5f);
        for (var effect = TransitionEffect.Fade; effect < TransitionEffect.None; effect++)
        {
            var config = new TransitionConfig { Effect = effect, Duration = 700 };
            Add.Button(144 + 128 * (int)effect, 340, $"{effect}", () => Scenes.Transition(() => new Transitions(page + 1), config));
        }
    }
}
