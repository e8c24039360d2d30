using Phasor.Navigation;

namespace Gallery;

public sealed class Pathfinding : Scene
{
    private const int Floor = 0, Wall = 4;

    private Graphics _route = null!;
    private NavAgent _agent = null!;

    protected override void Preload()
    {
        Load.Image("dungeon", "dungeon.png");
        Load.Aseprite("mage", "mage.aseprite");
    }

    protected override void Create()
    {
        var map = Add.Tilemap(MapData.Blank(25, 13, 32, 32));
        map.AddTilesetImage("dungeon");
        var walls = map.SetCollision(Wall).CurrentLayer;
        walls.Fill(Floor);
        foreach (var wall in (PixelRect[])[new(4, 0, 1, 9), new(8, 4, 1, 9), new(8, 4, 6, 1), new(17, 0, 1, 10), new(12, 8, 9, 1),
            new(21, 3, 4, 1)])
            walls.Fill(Wall, wall);

        _route = Add.Graphics();
        Anims.CreateFromAseprite("mage", prefix: "mage ");
        var mage = Add.Sprite(48, 48, "mage").SetScale(1.5f).Play("mage walk");
        mage.Texture.Filter = TextureFilter.Nearest;
        _agent = this.Navigation.AddAgent(mage, new NavGrid(walls), speed: 160);
        _agent.Radius = 12;
        _agent.MoveTo(new Vector2(752, 48));

        // The grid follows the layer's edits, and the agent plans again by itself.
        Input.PointerDown += press =>
        {
            if (press.Button == PointerButton.Left)
                _agent.MoveTo(press.WorldPosition);
            else if (walls.GetTileAtWorld(press.WorldPosition) is { } tile)
                walls.PutTileAt(tile.Collides ? Floor : Wall, tile.X, tile.Y);
        };
        Add.Caption(400, 433, "Click to walk there. The right button builds and removes walls.");
    }

    protected override void Update(GameTime time)
    {
        var mage = (Sprite)_agent.GameObject;
        mage.Play(_agent.IsMoving ? "mage walk" : "mage idle", ignoreIfPlaying: true);
        mage.FlipX = _agent.Velocity.X == 0 ? mage.FlipX : _agent.Velocity.X < 0;

        _route.Clear().LineStyle(4, Palette.Amber, 0.9f, LineJoin.Round, LineCap.Round).BeginPath();
        for (int i = 0; _agent.IsMoving && i < _agent.Path.Points.Count; i++)
            _route.LineTo(_agent.Path.Points[i].X, _agent.Path.Points[i].Y);
        _route.StrokePath();
    }
}
