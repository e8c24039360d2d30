using System.Text.Json;

namespace Phasor.Tests;

/// <summary>Builds the scene that a reference picture's JSON describes.</summary>
internal sealed class PictureScene(Json picture) : Scene
{
    protected override void Preload()
    {
        Textures.DefaultFilter = picture["filter"].Text switch
        {
            "nearest" => TextureFilter.Nearest,
            "linear" => TextureFilter.Linear,
            _ => throw picture["filter"].Unknown(),
        };

        foreach (var texture in picture.Find("textures")?.Items ?? [])
        {
            if (texture.Find("atlas") is { } atlas)
                Load.Atlas(texture["key"].Text, texture["image"].Text, atlas.Text, texture.Find("normalMap")?.Text);
            else
                Load.Image(texture["key"].Text, texture["image"].Text, texture.Find("normalMap")?.Text);
        }
    }

    protected override void Create()
    {
        foreach (var (index, json) in picture["cameras"].Items.Index())
        {
            var camera = index == 0 ? Cameras.Main : Cameras.Add(0, 0, 1, 1);
            camera.Viewport = json["viewport"].Rectangle;
            camera.Scroll = json.Find("scroll")?.Point ?? default;
            (camera.ZoomX, camera.ZoomY) = json.Find("zoom")?.Point is { } zoom ? (zoom.X, zoom.Y) : (1, 1);
            camera.Rotation = json.Find("rotation")?.Float ?? 0;
            camera.Background = json.Find("background")?.Color.WithAlpha(json.Find("backgroundAlpha")?.Float ?? 1) ?? default;
        }

        Lights.AmbientColor = picture.Find("ambient")?.Color ?? Color.Black;
        foreach (var json in picture.Find("lights")?.Items ?? [])
        {
            var at = json["position"].Point;
            Lights.AddLight(at.X, at.Y, json["radius"].Float, json["color"].Color, json["intensity"].Float, json["z"].Float);
        }

        Lights.MaxLights = Math.Max(1, Lights.All.Count);
        foreach (var json in picture["objects"].Items)
            Add.Existing(Build(json));
    }

    private static void Draw(Graphics graphics, Json json)
    {
        string kind = json["shape"].Text;
        float[] args = json["args"].Floats;
        float alpha = json.Find("alpha")?.Float ?? 1;
        IShape? shape = (kind, args) switch
        {
            ("rect", _) => json["args"].Rectangle,
            ("roundedRect", { Length: 5 }) => null,
            ("circle", [var x, var y, var radius]) => new Circle(x, y, radius),
            ("ellipse", [var x, var y, var width, var height]) => new Ellipse(x, y, width, height),
            ("line", _) => json["args"].Line,
            ("triangle", { Length: 6 }) => new Triangle(args[0], args[1], args[2], args[3], args[4], args[5]),
            ("polygon", _) => new Polygon(args),
            _ => throw json.Unknown(),
        };

        if (json.Find("fill") is { } fill && graphics.FillStyle(fill.Color, alpha) is var filling)
            _ = shape is null ? filling.FillRoundedRect(args[0], args[1], args[2], args[3], args[4]) : filling.FillShape(shape);
        if (json.Find("stroke") is { } stroke && graphics.LineStyle(json["width"].Float, stroke.Color, alpha) is var stroking)
            _ = shape is null ? stroking.StrokeRoundedRect(args[0], args[1], args[2], args[3], args[4]) : stroking.StrokeShape(shape);
    }

    private Graphics BuildGraphics(Json json)
    {
        var graphics = new Graphics(this) { Antialias = false };
        foreach (var shape in json["shapes"].Items)
            Draw(graphics, shape);
        return graphics;
    }

    private GameObject Build(Json json)
    {
        GameObject built = json["type"].Text switch
        {
            "container" => new Container(this).Add([.. json["children"].Items.Select(Build)]),
            "image" => Decorate(new Image(this, 0, 0, FrameOf(json)) { Crop = json.Find("crop")?.Rectangle }, json),
            "graphics" => BuildGraphics(json),
            "tileSprite" => Decorate(BuildTileSprite(json), json),
            _ => throw json["type"].Unknown(),
        };

        built.Position = json.Find("position")?.Point ?? default;
        built.Scale = json.Find("scale")?.Point ?? Vector2.One;
        built.Rotation = json.Find("rotation")?.Float ?? 0;
        built.Alpha = json.Find("alpha")?.Float ?? 1;
        built.Visible = json.Find("visible")?.Bool ?? true;
        built.Depth = json.Find("depth")?.Float ?? 0;
        built.ScrollFactor = json.Find("scrollFactor")?.Point ?? Vector2.One;
        built.BlendMode = BlendMode.FromName(json.Find("blend")?.Text ?? "normal") ?? throw json["blend"].Unknown();
        built.Lit = json.Find("lit")?.Bool ?? false;
        return built;
    }

    private TileSprite BuildTileSprite(Json json) => new(this, 0, 0, json["size"].Point.X, json["size"].Point.Y, FrameOf(json))
    {
        TileScale = json.Find("tileScale")?.Point ?? Vector2.One,
        TilePosition = json.Find("tilePosition")?.Point ?? default,
    };

    private Frame FrameOf(Json json) =>
        json.Find("frame") is { } frame ? Textures[json["texture"].Text][frame.Text] : Textures[json["texture"].Text].BaseFrame;

    private static TintableObject Decorate(TintableObject target, Json json)
    {
        target.Origin = json.Find("origin")?.Point ?? new(0.5f);
        target.TintFill = json.Find("tintFill")?.Bool ?? false;
        if (json.Find("flip") is { } flip)
            target.SetFlip(flip[0].Bool, flip[1].Bool);
        if (json.Find("tint") is { } tint)
        {
            Color[] colors = tint.Kind == JsonValueKind.Array ? [.. tint.Items.Select(item => item.Color)] : [tint.Color];
            target.CornerTints =
                colors switch { [var all] => new(all), [var a, var b, var c, var d] => new(a, b, c, d), _ => throw tint.Unknown() };
        }

        return target;
    }
}
