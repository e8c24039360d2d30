using System.Collections;
using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>Makes an object of each entity of a layer.</summary>
internal sealed class LdtkEntities(LdtkProject project)
{
    public IEnumerable Read(CheckedJson layer, LayerConfig config, MapBuilder map)
    {
        var cell = new Vector2(LdtkProject.SizeOf(layer, "__gridSize")) * config.Scale;
        List<MapObject> objects = [];
        foreach (var json in layer["entityInstances"].Items)
        {
            var entity = Read(json, project.Fields.Later(json, cell, config.Offset));
            project.Fields.Entities[entity.Iid] = entity;
            objects.Add(entity);
            yield return null;
        }

        map.AddObjectLayer(config, objects, drawsTopDown: false);
    }

    /// <summary>The part of a picture that shows, and where in an entity's box.</summary>
    private static (Frame Frame, Rectangle Box) Fit(Frame picture, string? mode, Vector2 size, Vector2 pivot)
    {
        var ratios = size / picture.Size;
        var scale = mode switch
        {
            "FitInside" => new(MathF.Min(ratios.X, ratios.Y)),
            "Cover" => new(MathF.Max(ratios.X, ratios.Y)),
            "FullSizeCropped" or "FullSizeUncropped" => Vector2.One,
            _ => ratios,
        };
        if (mode is "Cover" or "FullSizeCropped")
        {
            var kept = Vector2.Clamp(Vector2.Round(size / scale), Vector2.One, picture.Size);
            var cut = (picture.Size - kept) * Vector2.Clamp(pivot, default, Vector2.One);
            picture = picture.GetPart(new((int)cut.X, (int)cut.Y, (int)kept.X, (int)kept.Y));
        }

        return (picture, new((size - picture.Size * scale) * pivot, picture.Size * scale));
    }

    /// <summary>The texel that shows at a place, where the middle repeats between two borders.</summary>
    private static int TexelAt(int place, int length, int texels, int before, int after) => Math.Clamp(
        place < before ? place
            : place >= length - after ? texels - (length - place)
            : before + (place - before) % Math.Max(1, texels - before - after),
        0,
        texels - 1);

    // It becomes a picture of its own, so that a sprite which is made of the entity looks the same.
    private Frame Spread(Frame picture, CheckedJson entity, CheckedJson? borders, Vector2 size)
    {
        int width = (int)size.X;
        int height = (int)size.Y;
        project.File.Limits.CheckImageSize(width, height);
        project.ReserveCells(entity, (long)width * height);
        int[] cuts = borders?.Items.Select(border => (int)border.Number(min: 0)).ToArray() is { Length: 4 } given ? given : [0, 0, 0, 0];
        var spread = PixelBuffer.Generate(width, height, (x, y) =>
            picture.GetPixel(TexelAt(x, width, picture.Width, cuts[3], cuts[1]), TexelAt(y, height, picture.Height, cuts[0], cuts[2])));
        return Texture.FromPixels($"{entity["__identifier"].Text} {entity.Find("iid")?.Text}", spread).BaseFrame;
    }

    private MapObject Read(CheckedJson json, MapProperties fields)
    {
        var definition = project.Entities.TryGetValue(json["defUid"].Integer(), out var found)
            ? found
            : throw json["defUid"].Error("is of no entity that the project defines");
        var size = new Vector2((int)json["width"].Number(min: 1), (int)json["height"].Number(min: 1));
        var pivot = LdtkLevel.Pair(json["__pivot"]);
        string? shape = definition.Find("renderMode")?.Text;

        // An entity that is drawn as a shape can have a tile too, but only as an icon for the editor.
        TileDefinition? tile = null;
        Rectangle? box = null;
        if (shape == "Tile" && json.Find("__tile") is { } rectangle && project.FrameOf(rectangle) is { } picture)
        {
            string? mode = definition.Find("tileRenderMode")?.Text;
            if (mode is "Repeat" or "NineSlice")
                picture = Spread(picture, json, mode == "NineSlice" ? definition.Find("nineSliceBorders") : null, size);
            (picture, box) = Fit(picture, mode, size, pivot);
            tile = new(project.EntityPictures, 0, picture);
            project.EntityPictures.Textures.Add(picture.Texture);
        }

        return new()
        {
            Id = project.Fields.Count,
            Iid = json.Find("iid")?.Text ?? "",
            Name = json["__identifier"].Text,
            Class = json["__identifier"].Text,
            Tags = [.. json.Find("__tags")?.Items.Select(tag => tag.Text) ?? []],
            Kind = tile is not null ? MapObjectKind.Tile : shape == "Ellipse" ? MapObjectKind.Ellipse : MapObjectKind.Rectangle,
            Position = LdtkLevel.Pair(json["px"]) - pivot * size,
            Size = size,
            Pivot = pivot,
            Tile = tile,
            PictureBox = box,
            Properties = fields,
        };
    }
}
