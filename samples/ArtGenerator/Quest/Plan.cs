using System.Numerics;
using Phasor;

namespace ArtGenerator.Quest;

/// <summary>What covers a cell. Those from <see cref="Woods"/> on are solid.</summary>
internal enum Cover { Lawn, Trail, Paving, Soil, Bridge, Carpet, Indoors, Woods, Pond, Rock, Building }

/// <summary>An entity, with the middle of its bottom edge in pixels.</summary>
internal sealed record Thing(string Kind, int X, int Y, int Width, int Height, (string Name, object Value)[] Fields);

/// <summary>A level being laid out, in cells.</summary>
internal sealed class Plan(string name, int columns, int rows, Cover filling)
{
    private readonly Cover[] _cells = [.. Enumerable.Repeat(filling, columns * rows)];

    public string Name => name;

    public int Columns => columns;

    public int Rows => rows;

    public List<Thing> Things { get; } = [];

    public Canvas Detail { get; } = new(columns * 16, rows * 16);

    public Canvas Roofs { get; } = new(columns * 16, rows * 16);

    public IEnumerable<(int X, int Y)> Cells => Enumerable.Range(0, _cells.Length).Select(i => (i % columns, i / columns));

    public Cover this[int x, int y] => _cells[Math.Clamp(y, 0, rows - 1) * columns + Math.Clamp(x, 0, columns - 1)];

    public bool IsSolid(int x, int y) => this[x, y] >= Cover.Woods;

    public Plan Box(Cover cover, int left, int top, int width, int height) =>
        Paint(cover, (x, y) => x >= left && x < left + width && y >= top && y < top + height);

    public Plan Oval(Cover cover, float centerX, float centerY, float radiusX, float radiusY) =>
        Paint(cover, (x, y) => float.Hypot((x - centerX) / radiusX, (y - centerY) / radiusY) <= 1);

    /// <summary>Covers all within a distance of a line through some points.</summary>
    public Plan Stroke(Cover cover, float radius, params (float X, float Y)[] points) =>
        Paint(cover, (x, y) => points.Zip(points.Skip(1)).Any(leg =>
        {
            var along = new Vector2(leg.Second.X - leg.First.X, leg.Second.Y - leg.First.Y);
            var offset = new Vector2(x - leg.First.X, y - leg.First.Y);
            return Vector2.Distance(offset, along * Math.Clamp(Vector2.Dot(offset, along) / along.LengthSquared(), 0, 1)) <= radius;
        }));

    /// <summary>Stands an entity on the bottom edge of a cell.</summary>
    public Plan Put(string kind, float x, float y, params (string Name, object Value)[] fields) => Area(kind, x, y, 1, 1, fields);

    public Plan Area(string kind, float left, float top, float width, float height, params (string Name, object Value)[] fields)
    {
        Things.Add(new(kind, (int)((left + width / 2) * 16), (int)((top + height) * 16), (int)(width * 16), (int)(height * 16), fields));
        return this;
    }

    public Plan Props(string frame, params (float X, float Y)[] places) => Many("Prop", places, ("Frame", frame), ("Solid", true));

    /// <summary>Props that block nothing, or that stand where the walls already do.</summary>
    public Plan Scenery(string frame, params (float X, float Y)[] places) => Many("Prop", places, ("Frame", frame), ("Solid", false));

    public Plan Enemies(string kind, params (float X, float Y)[] places) => Many("Enemy", places, ("Kind", kind));

    public Plan Torches(params (float X, float Y)[] places) => Many("Torch", places);

    public Plan House(int left, int top, Color[] colors)
    {
        Detail.Paste(left * 16, top * 16, HouseArt.Inside(colors));
        Roofs.Paste(left * 16, top * 16, HouseArt.Outside(colors));
        return Box(Cover.Building, left, top, HouseArt.Columns, HouseArt.Rows).Box(Cover.Indoors, left + 1, top + 2, 6, 4)
            .Box(Cover.Indoors, left + 3, top + 6, 2, 1);
    }

    private Plan Many(string kind, (float X, float Y)[] places, params (string Name, object Value)[] fields)
    {
        foreach (var (x, y) in places)
            Put(kind, x, y, fields);
        return this;
    }

    private Plan Paint(Cover cover, Func<int, int, bool> isInside)
    {
        foreach (var (x, y) in Cells.Where(cell => isInside(cell.X, cell.Y)))
            _cells[y * columns + x] = cover;
        return this;
    }
}
