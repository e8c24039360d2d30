using Phasor.Physics;

namespace Gallery;

public sealed class TopDown : Scene
{
    private CursorKeys _keys = null!;
    private Sprite _mage = null!;

    protected override void Preload()
    {
        Load.Tilemap("island", "maps/island.tmx");
        Load.Aseprite("mage", "mage.aseprite");
    }

    protected override void Create()
    {
        var map = Add.Tilemap("island").SetWorldBounds();
        var actors = Add.Layer();
        actors.Children.SortByY = true;
        foreach (var prop in map.CreateFromObjects(new(), new() { Container = actors }))
            prop.SortOffset = prop.DisplayHeight / 2 - 8;

        var house = actors.Children.First(prop => prop.Width > 100);
        Anims.CreateFromAseprite("mage", prefix: "mage ");
        _mage = actors.Children.Add(Add.Sprite(house.X + 48, house.Y + 20, "mage").SetScale(1.5f));
        _mage.Texture.Filter = TextureFilter.Nearest;
        var body = this.Physics.AddBody(_mage).SetCollideWorldBounds();
        body.LinearDrag = 500;
        body.MaxSpeed = 170;

        _keys = Input.Keyboard.CreateCursorKeys();
        Cameras.Main.StartFollow(_mage, lerp: 0.2f).LookAhead = new(450);
        Add.Text(400, 426, "The arrow keys walk behind and in front of things.", new() { Background = Palette.Night, Padding = new(12, 5) })
            .SetOrigin(0.5f).SetScrollFactor(0);
    }

    protected override void Update(GameTime time)
    {
        _mage.Body.Acceleration = _keys.Direction * 900;
        _mage.FlipX = _keys.Direction.X == 0 ? _mage.FlipX : _keys.Direction.X < 0;
        _mage.Play(_mage.Body.Speed > 10 ? "mage walk" : "mage idle", ignoreIfPlaying: true);
    }
}
