using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>An object layer in a scene. It shows its tiles and texts; its shapes are only data.</summary>
public sealed class ObjectLayer : MapLayer
{
    // How far italic letters lean, and where lines lie and how thick they are as shares of a line's height.
    private const float Lean = 0.2f, UnderlineAt = 0.86f, StrikeoutAt = 0.54f, LineWeight = 0.06f;

    private readonly (MapObject Item, Text? Text)[] _inOrder;

    internal ObjectLayer(Tilemap map, ObjectLayerData layer) : base(map, layer)
    {
        Objects = layer.Objects;
        _inOrder =
        [
            .. Objects.Where(item => item.Visible && (item.Tile is not null || item.Text is not null))
                .OrderBy(item => layer.DrawsTopDown ? item.Position.Y : 0)
                .Select(item => (item, item.Text is { } text ? new Text(Scene, 0, 0, text.Content, text.ToStyle(Scene, item.Size.X)) : null)),
        ];
    }

    /// <summary>Its objects, in the order of the file.</summary>
    public IReadOnlyList<MapObject> Objects { get; }

    /// <summary>The tile of an object as this map has it, which may have been given new pictures.</summary>
    internal static TileDefinition? TileOf(MapObject item, Tilemap map) =>
        item.Tile is { } own && map.Palette.Find(own.Index) is { } now && now.Tileset.Name == own.Tileset.Name && now.Id == own.Id
            ? now
            : item.Tile;

    private protected override void Paint(in LayerView view)
    {
        foreach (var (item, text) in _inOrder)
        {
            if (Map.Taken.Count > 0 && Map.Taken.Contains(item))
                continue;

            if (text is not null)
                Write(view, item, text);
            else if (TileOf(item, Map) is { } tile && tile.FrameAt(Scene.Time.Now) is { } frame)
                PaintTile(view, TilePose.Of(Map.Data.Grid, item, tile.Tileset, frame), frame, item);
        }
    }

    private static void PaintTile(in LayerView view, TilePose pose, Frame frame, MapObject item)
    {
        float reach = item.Size.Length() / 2;
        if (view.Area.Inflate(reach, reach).Contains(pose.Middle))
            view.Context.Batch.AddFrame(frame, pose.Place(frame), view.ToDevice, view.Tint.Faded(item.Alpha));
    }

    private void Write(in LayerView view, MapObject item, Text text)
    {
        var style = item.Text!;
        var toDevice = Matrix3x2.CreateTranslation(0, (item.Size.Y - text.Height) * style.VerticalAlign)
            * Matrix3x2.CreateRotation(Angles.ToRadians(item.Angle))
            * Matrix3x2.CreateTranslation(Map.Data.Grid.Project(item.Position)) * view.ToDevice;
        text.Tint = view.Tint.Faded(item.Alpha);
        if (style.Italic && text.LineCount == 1)
            toDevice = new Matrix3x2(1, 0, -Lean, 1, Lean * text.LineHeight * UnderlineAt, 0) * toDevice;
        view.Context.DrawObject(text, toDevice);

        for (int i = 0; (style.Underline || style.Strikeout) && i < style.Content.Length; i++)
        {
            var letter = text.GetCharacterBounds(i);
            foreach (float at in (ReadOnlySpan<float>)[style.Underline ? UnderlineAt : 0, style.Strikeout ? StrikeoutAt : 0])
            {
                var place = new Matrix3x2(letter.Width, 0, 0, MathF.Max(1, letter.Height * LineWeight), letter.X, letter.Y + letter.Height * at);
                if (at > 0)
                    view.Context.Batch.AddFrame(Scene.Textures.White.BaseFrame, place, toDevice, text.Tint.Times(style.Color));
            }
        }
    }
}
