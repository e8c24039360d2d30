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
            Load.Image(texture["key"].Text, texture["image"].Text);
            if (texture.Find("atlas") is { } atlas)
                Load.Json(texture["key"].Text, atlas.Text);
        }
    }

    protected override void Create()
    {
        foreach (string key in Cache.Json.Keys)
            AddAtlasFrames(Textures[key], new Json(Cache.Json[key]));

        foreach (var (index, json) in picture["cameras"].Items.Index())
        {
            var camera = index == 0 ? Cameras.Main : Cameras.Add(0, 0, 1, 1);
            camera.Viewport = json["viewport"].Rectangle;
            camera.Scroll = json.Find("scroll")?.Point ?? default;
            (camera.ZoomX, camera.ZoomY) = json.Find("zoom")?.Point is { } zoom ? (zoom.X, zoom.Y) : (1, 1);
            camera.Rotation = json.Find("rotation")?.Float ?? 0;
            camera.Background = json.Find("background")?.Color.WithAlpha(json.Find("backgroundAlpha")?.Float ?? 1) ?? default;
        }

        foreach (var json in picture["objects"].Items)
            Add.Existing(Build(json));
    }

    private static void AddAtlasFrames(Texture texture, Json atlas)
    {
        foreach (var (name, json) in atlas["frames"].Fields)
        {
            var (frame, trim, source, rotated) = (json["frame"], json["spriteSourceSize"], json["sourceSize"], json["rotated"].Bool);
            var region = new PixelRect(frame["x"].Int, frame["y"].Int, frame[rotated ? "h" : "w"].Int, frame[rotated ? "w" : "h"].Int);
            texture.AddFrame(
                name, region, new() { Rotated = rotated, Untrimmed = new(trim["x"].Int, trim["y"].Int, source["w"].Int, source["h"].Int) });
        }
    }

    private GameObject Build(Json json)
    {
        GameObject built = json["type"].Text switch
        {
            "container" => new Container(this).Add([.. json["children"].Items.Select(Build)]),
            "image" => Decorate(new Image(this, 0, 0, FrameOf(json)) { Crop = json.Find("crop")?.Rectangle }, json),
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
        built.BlendMode = Enum.Parse<BlendMode>(json.Find("blend")?.Text ?? "normal", ignoreCase: true);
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
