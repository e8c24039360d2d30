namespace Quest;

public sealed record Exit(Rectangle Area, string Level, string Start);

/// <summary>The fixed part of a level: its tiles and props, and what they block.</summary>
public sealed class Stage
{
    /// <summary>The collision category of what moves. Walls have the default one.</summary>
    public const uint Walkers = 2;

    private readonly Scene _scene;

    public Stage(Scene scene, string level)
    {
        _scene = scene;

        // At the origin, and not at its place in the LDtk world, so that the level's pixels are the scene's.
        Map = scene.Add.Tilemap(scene.Cache.GetTilemapWorld("world").GetMap(level).Data);
        Walls = Map.GetLayer("Walls").SetCollisionByValue();
        Entities = Map.FilterObjects(new() { Layer = "Entities" });
        Exits = [.. All("Exit").Select(exit => new Exit(AreaOf(exit), Field(exit, "Level"), Field(exit, "Start")))];
        Paths = new(Walls);
        Sight = new(Walls);
        scene.RigidBodies.AddTiles(Walls);
        scene.RigidBodies.AddBounds(Map.Bounds);

        Floor = scene.Add.Layer().SetDepth(Depths.Floor);
        Actors = scene.Add.Layer().SetDepth(Depths.Actors);
        Actors.Children.SortByY = true;
        foreach (var prop in All("Prop"))
        {
            AddProp(prop.PivotPosition, Field(prop, "Frame"));
            if (prop.Properties.Get<bool>("Solid"))
                Block(FootOf(prop));
        }
    }

    public Tilemap Map { get; }

    public TilemapLayer Walls { get; }

    public List<MapObject> Entities { get; }

    public List<Exit> Exits { get; }

    /// <summary>Where one can walk.</summary>
    public NavGrid Paths { get; }

    /// <summary>Where one can see: props stop feet and not eyes.</summary>
    public NavGrid Sight { get; }

    /// <summary>What lies flat, under everyone's feet.</summary>
    public Layer Floor { get; }

    /// <summary>What stands, sorted by its feet.</summary>
    public Layer Actors { get; }

    public static string Field(MapObject entity, string name) => entity.Properties.Get<string>(name);

    public static Rectangle AreaOf(MapObject entity) => new(entity.MapPosition, entity.Size);

    public static Rectangle FootOf(MapObject entity) => new(entity.PivotPosition - new Vector2(6, 8), new(12, 8));

    public IEnumerable<MapObject> All(string kind) => Entities.Where(entity => entity.Class == kind);

    public bool IsWall(Vector2 point) => !Map.Bounds.Contains(point) || Walls.HasTileAtWorld(point);

    public Vector2 FindStart(string name)
    {
        if (Entities.Find(entity => entity.Iid == name) is { } shrine)
            return shrine.PivotPosition + new Vector2(0, 10);

        return All("Start").First(start => Field(start, "Name") == name).PivotPosition - new Vector2(0, 6);
    }

    public Image AddProp(Vector2 foot, string frame)
    {
        var prop = _scene.Add.Image(foot.X, foot.Y, Assets.Props, frame).SetOrigin(0.5f, 1);
        prop.SortOffset = -4;
        Actors.Add(prop);
        return prop;
    }

    /// <summary>Stands a character on its position, which is the middle of its shadow and of its body.</summary>
    public void AddCharacter(Sprite sprite) => Actors.Add(sprite.SetOrigin(0.5f, 1 - 2 / sprite.Height));

    public Image AddShadow(Vector2 feet, float width)
    {
        var shadow = _scene.Add.Image(feet.X, feet.Y, Assets.Props, "shadow").SetOrigin(0.5f);
        Floor.Add(shadow.SetScale(Math.Max(1, MathF.Round(width / shadow.Width))));
        return shadow;
    }

    /// <summary>Makes an area solid, for bodies and for paths.</summary>
    public RigidBody Block(Rectangle area)
    {
        SetPassable(area, false);
        return _scene.RigidBodies.World.AddBody(area.Center.X, area.Center.Y, RigidBodyKind.Static).AddBox(area.Width, area.Height);
    }

    public void SetPassable(Rectangle area, bool isPassable)
    {
        var inside = area.Inflate(-1, -1).Intersection(Map.Bounds.Inflate(-1, -1));
        var (left, top) = Paths.GetCellAt(inside.TopLeft);
        var (right, bottom) = Paths.GetCellAt(inside.BottomRight);
        for (int y = top; y <= bottom; y++)
        {
            for (int x = left; x <= right; x++)
                Paths.SetCost(x, y, isPassable ? null : NavGrid.Wall);
        }
    }
}
