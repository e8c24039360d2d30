using Phasor.Physics;

namespace Gallery;

public sealed class LdtkWorld : Scene
{
    private Sprite _hero = null!;
    private WorldData _world = null!;
    private WorldMap? _room;
    private Text _sign = null!;
    private int _score;

    protected override void Preload()
    {
        Load.Tilemap("cave", "maps/cave.ldtk");
        Load.Aseprite("mage", "mage.aseprite");
    }

    protected override void Create()
    {
        _world = Cache.GetTilemapWorld("cave");
        var rooms = Add.TilemapWorld(_world);
        Anims.CreateFromAseprite("mage", prefix: "mage ");
        Textures["mage"].Filter = TextureFilter.Nearest;
        rooms[0].Tilesets[0].Tiles[0].Frame!.Texture.Filter = TextureFilter.Nearest;

        var start = rooms[0].Position + rooms[0].GetObject("Hero").PivotPosition;
        _hero = Add.Sprite(start.X, start.Y, "mage");
        var hitbox = _hero.Frame.Layout.Slices!["hitbox"];
        var body = this.Physics.AddBody(_hero).SetSize(hitbox.Width, hitbox.Height).SetOffset(hitbox.X, hitbox.Y);
        this.Physics.Gravity = new(0, 800);
        foreach (var room in rooms)
        {
            // An IntGrid cell's index is its value, and 2 is a plank.
            this.Physics.AddCollider(body, room.GetLayer("Walls").SetCollisionByValue("rock").SetCollisionSides([2], TileSides.Up));
            foreach (var gem in room.CreateFromObjects(new() { Class = "Gem" }))
                this.Physics.AddOverlap(body, this.Physics.AddStaticBody(gem), _ => Collect(gem));
        }

        _sign = Add.Text(0, 0, "", new() { Size = 8, Background = Palette.Night, Padding = new(4, 2) });
        Cameras.Main.SetZoom(2).CenterOn(rooms[0].Bounds.Center);
        Cameras.Add(588, 326, 200, 112).SetZoom(0.25f).CenterOn(_world.Bounds.Center);
    }

    protected override void Update(GameTime time)
    {
        var keys = Input.Keyboard;
        var body = _hero.Body;
        body.VelocityX = (keys[KeyCode.Right].IsDown ? 100 : 0) - (keys[KeyCode.Left].IsDown ? 100 : 0);
        if (keys[KeyCode.Up].JustDown && body.OnFloor)
            body.VelocityY = -300;
        _hero.FlipX = body.VelocityX == 0 ? _hero.FlipX : body.VelocityX < 0;
        _hero.Play(body.VelocityX == 0 ? "mage idle" : "mage walk", ignoreIfPlaying: true);

        if (_world.FindMapAt(_hero.Position) is { } room && room != _room)
        {
            _room = room;
            Cameras.Main.SetBounds(room.Bounds).StartFollow(_hero);
        }

        _sign.SetText($"{_room?.Name}: {_score}. Walk and jump with the arrow keys.");
        _sign.Position = Cameras.Main.WorldView.TopLeft + new Vector2(6);
    }

    private void Collect(Sprite gem)
    {
        _score += gem.Data.Get<int>("Worth");
        gem.Destroy();
    }
}
