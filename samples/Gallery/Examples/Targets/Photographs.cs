namespace Gallery;

public sealed class Photographs : Scene
{
    private int _taken;

    protected override void Create()
    {
        var meadow = Add.Meadow(new(-700, -700, 1400, 1400)).SetPosition(400, 225);
        Tweens.Add(meadow, new() { Angle = 360, Duration = 30_000, Repeat = -1 });
        Add.Caption(400, 24, "Click to take a picture of what is under the pointer.").SetColor(Color.White);

        Input.PointerDown += async e =>
        {
            var pixels = await Game.Snapshots.Area(Rectangle.FromCenter(e.Position, new(200, 150)));
            string key = Textures.Add($"photograph {_taken % 4}", pixels).Key;
            var print = Add.Container(
                e.Position.X, e.Position.Y, Add.Rectangle(0, 10, 220, 190, Color.White), Add.Image(0, 0, key).SetDisplaySize(200, 150));
            var place = new Vector2(130 + _taken % 4 * 180, 350);
            await Tweens.Add(print, new() { Position = place, Scale = 0.7f, Angle = _taken++ % 3 * 7 - 7, Duration = 600, Ease = "Back" });
        };
    }
}
