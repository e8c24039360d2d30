namespace Gallery;

public sealed class Switching : Scene
{
    protected override void Create()
    {
        foreach (var (key, other, color) in ((string, string, Color)[])[("Day", "Night", 0x3f8fd6), ("Night", "Day", 0x2a2166)])
        {
            if (!Scenes.Keys.Contains(key))
                Scenes.Add(key, () => new Room(other, color));
        }

        Scenes.Launch("Day");
    }

    private sealed class Room(string other, Color color) : Scene
    {
        private Text _clock = null!;

        protected override void Create()
        {
            Cameras.Main.Background = color;
            _clock = Add.Text(400, 170, "", new() { Size = 56 }).SetOrigin(0.5f);
            Add.Text(400, 240, "A sleeping scene keeps all that it has, and its time stands still.").SetOrigin(0.5f);
            Add.Button(400, 320, $"Switch to {other}", () => Scenes.Switch(other), 170);
        }

        protected override void Update(GameTime time) => _clock.SetText($"{Key}: {time.Now / 1000:0.0} s");
    }
}
