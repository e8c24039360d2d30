using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>Composes a scene from every kind of object, container, mask and filter, as a seed has it.</summary>
internal sealed class RandomScene(Scene scene, int seed)
{
    public const int Width = 96, Height = 64;

    private readonly RandomSource _random = new(seed);

    /// <summary>
    /// Whether each object is a rectangle of a colour of its own, which no effect changes, so that a picture tells what shows where.
    /// </summary>
    public bool IsFlat { get; init; }

    public bool HasScrollFactors { get; init; }

    /// <summary>The objects that are no containers.</summary>
    public List<GameObject> Leaves { get; } = [];

    public static GameConfig ConfigFor(int seed)
    {
        var random = new RandomSource(-seed);
        var mode = (ScaleMode)random.Between(0, (int)ScaleMode.WholeNumber);
        return new() { Width = Width, Height = Height, PixelArt = random.Between(0, 1) == 0, Scale = new() { Mode = mode } };
    }

    public static Color ColorOf(int leaf) => new((byte)(255 - leaf * 7), (byte)(leaf * 53), (byte)(leaf * 101));

    public bool Chance(float share) => _random.FloatBetween(0, 1) < share;

    /// <summary>A number that is often whole or a half, as those are where rounding goes wrong.</summary>
    public float Number(float min, float max)
    {
        float number = _random.FloatBetween(min, max);
        return Chance(0.4f) ? number : Chance(0.6f) ? MathF.Round(number) : MathF.Round(number * 2) / 2;
    }

    public T Pick<T>(params T[] choices) => choices[_random.Between(0, choices.Length - 1)];

    public RandomScene Build()
    {
        for (int count = _random.Between(2, 4); count > 0; count--)
            AddObject(depth: 0, around: new(Width / 2, Height / 2));
        return this;
    }

    /// <summary>The scene and its camera, for a failure's message.</summary>
    public override string ToString()
    {
        var camera = scene.Cameras.Main;
        return $"rounds {camera.RoundPixels}, zoom {camera.Zoom}, angle {camera.Angle}, scroll {camera.Scroll}: {Describe(scene.Children)}";
    }

    private static string Describe(DisplayList list) => string.Join(", ", list.Where(item => item.Visible).Select(item =>
        $"{item} {item.Position}"
        + (item.Scale != Vector2.One ? $" scale {item.Scale}" : "")
        + (item.Angle != 0 ? $" angle {item.Angle}" : "")
        + (item.Mask is { } mask ? $" masked by {mask.Source}" : "")
        + string.Concat(item.Filters.Select(filter => $" {filter.GetType().Name}"))
        + (item is Container container ? $" {container.ClipRect} [{Describe(container.Children)}]" : "")));

    private GameObject AddObject(int depth, Vector2 around)
    {
        var item = depth < 2 && Chance(0.35f) ? AddContainer(depth) : AddLeaf();
        item.Position = around + new Vector2(Number(-40, 40), Number(-28, 28)) / (depth + 1);
        item.Depth = _random.Between(0, 2);
        item.Visible = Chance(0.95f);
        if (Chance(0.3f))
            item.SetScale(Pick(0.5f, 1.5f, 2, -1, 1.3f), Pick(1, 2, 0.75f));
        if (Chance(0.25f))
            item.Angle = Pick(90, 180, Number(-180, 180));
        if (HasScrollFactors && Chance(0.25f))
            item.SetScrollFactor(Pick(0, 0.5f, 2), Pick(0, 1));
        if (Chance(0.2f))
            item.Mask = NewMask();
        if (Chance(0.2f))
            item.Filters.Add(NewFilter());
        if (!IsFlat && Chance(0.2f))
            item.Alpha = 0.6f;
        return item;
    }

    private Container AddContainer(int depth)
    {
        var container = Chance(0.3f) ? scene.Add.Layer() : scene.Add.Container();
        for (int count = _random.Between(1, 3); count > 0; count--)
            container.Add(AddObject(depth + 1, default));
        if (Chance(0.35f))
            container.SetClipRect(Number(-25, 0), Number(-20, 0), Number(10, 40), Number(10, 30));
        return container;
    }

    private GameObject AddLeaf()
    {
        var color = ColorOf(Leaves.Count);
        int width = _random.Between(9, 30);
        int height = _random.Between(9, 24);
        string key = $"art {Leaves.Count}";
        scene.Textures.Add(key, PixelBuffer.Generate(width, height, (x, y) => IsFlat || (x + y / 2) % 3 > 0 ? color : Color.White));
        GameObject leaf = _random.Between(0, IsFlat ? 8 : 13) switch
        {
            0 => scene.Add.Image(0, 0, key).SetFlip(Chance(0.3f), Chance(0.3f)),
            1 => scene.Add.Sprite(0, 0, key).SetOrigin(0, 1),
            2 => scene.Add.TileSprite(0, 0, 2 * width, height + 5, key),
            3 => scene.Add.NineSlice(0, 0, width + 9, height + 4, key, 3),
            4 => scene.Add.Rectangle(0, 0, width, height, color),
            5 => scene.Add.Graphics().FillStyle(color).FillRect(-4, -3, width, height),
            6 => scene.Add.RenderTexture(0, 0, width, height).Fill(color),
            7 => AddBlitter(key),
            8 => AddTiles(key, width, height),
            9 => scene.Add.Text(0, 0, "Ag", new() { Size = height, Color = color, StrokeThickness = Pick(0, 3), StrokeColor = 0x804020 }),
            10 => scene.Add.Particles(0, 0, key, new() { Emitting = false, Speed = 60 }).Explode(2).FastForward(200),
            11 => scene.Add.Circle(0, 0, height / 2f, color),
            12 => scene.Add.Rope(0, 0, key, points: 3),
            _ => scene.Add.Existing(new BitmapText(scene, 0, 0, FontOf(key), "aa")),
        };
        Leaves.Add(leaf);
        return leaf;
    }

    private BitmapFont FontOf(string key) =>
        BitmapFont.FromGrid(scene.Textures.GetFrame(key), new() { Characters = "a", Width = 9, Height = 9 });

    private Blitter AddBlitter(string key)
    {
        var blitter = scene.Add.Blitter(0, 0, key);
        blitter.Create(-5, -4);
        return blitter;
    }

    private TilemapLayer AddTiles(string key, int width, int height)
    {
        var map = scene.Add.Tilemap(MapData.FromRows([[0, 0]], width, height));
        map.AddTilesetImage(key);
        map.GetLayer(0).DrawMode = Pick(TileDrawMode.Quads, TileDrawMode.Shader);
        return map.GetLayer(0);
    }

    private Mask NewMask()
    {
        var center = new Vector2(Number(20, 76), Number(15, 49));
        Mask mask = _random.Between(0, 2) switch
        {
            0 => new GeometryMask(scene, new Circle(center, Number(10, 35))),
            1 => new GeometryMask(new RectangleShape(scene, center.X, center.Y, Number(20, 60), Number(20, 50), Color.White)),
            _ => new BitmapMask(new Image(scene, center.X, center.Y, scene.Textures.White.BaseFrame).SetScale(Number(20, 60), 30)),
        };
        mask.Inverted = Chance(0.3f);
        return mask;
    }

    private Filter NewFilter() => IsFlat ? new ColorMatrixFilter(ColorMatrix.Identity) : _random.Between(0, 6) switch
    {
        0 => new BlurFilter { Strength = 1.5f },
        1 => new GlowFilter { Distance = 4 },
        2 => new ShadowFilter { Color = Color.White, Blur = 1 },
        3 => new BloomFilter { Blur = 2 },
        4 => new VignetteFilter(),
        5 => new PixelateFilter { Size = 3 },
        _ => new ColorMatrixFilter(ColorMatrix.Sepia),
    };
}
