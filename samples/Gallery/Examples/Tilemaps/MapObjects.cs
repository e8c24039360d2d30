namespace Gallery;

public sealed class MapObjects : Scene
{
    protected override void Preload() => Load.Tilemap("island", "maps/island.tmx");

    protected override void Create()
    {
        var map = Add.Tilemap("island");
        Cameras.Main.SetZoom(0.8f).CenterOn(640, 545);

        // Each sprite takes its object's picture, place, size and name, and the map stops drawing that object.
        foreach (var sprite in map.CreateFromObjects(new() { Class = "tree" }))
            Sway(sprite, degrees: 3);
        foreach (var sprite in map.CreateFromObjects(new() { Class = "boat" }))
            Sway(sprite, degrees: 7);
        foreach (var house in map.CreateFromObjects(new() { Class = "building" }))
        {
            house.Depth = house.Y;
            var style = new TextStyle { Background = Palette.Night.WithAlpha(0.8f), Padding = new(8, 3) };
            Add.Text(house.X, house.GetBounds().Top, house.Name, style).SetOrigin(0.5f, 1).SetDepth(map.Bounds.Height);
            house.PointerOver += _ => house.SetTint(Palette.Amber);
            house.PointerOut += _ => house.SetTint(Color.White);
        }
    }

    private void Sway(Sprite sprite, float degrees)
    {
        sprite.Angle = -degrees;
        sprite.Depth = sprite.Y;
        Tweens.Add(sprite, new() { Angle = degrees, Duration = 1100 + sprite.X % 500, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
    }
}
