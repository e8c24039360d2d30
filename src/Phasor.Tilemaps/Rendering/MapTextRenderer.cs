using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>Draws one text object, with the lean and the rules that a <see cref="Text"/> does not have.</summary>
internal sealed class MapTextRenderer
{
    // How far italic letters lean, and where lines lie and how thick they are as shares of a line's height.
    private const float Lean = 0.2f;
    private const float BaselineAt = 0.8f;
    private const float UnderlineAt = 0.86f;
    private const float StrikeoutAt = 0.54f;
    private const float LineWeight = 0.06f;

    private readonly MapObject _item;
    private readonly Frame _white;
    private readonly Matrix3x2 _toLayer;
    private readonly (Text Text, Matrix3x2 Place)[] _parts;
    private readonly Rectangle[] _rules;
    private readonly Rectangle _box;

    public MapTextRenderer(Scene scene, MapObject item, MapGrid grid)
    {
        var look = item.Text!;
        var style = item.Text!.ToStyle(scene, item.Size.X);
        var whole = new Text(scene, 0, 0, look.Content, style);
        _item = item;
        _white = scene.Textures.White.BaseFrame;
        var place = PortableMath.CreateRotation(Angles.ToRadians(item.Angle)) with { Translation = grid.Project(item.Position) };
        float top = MathF.Round((item.Size.Y - whole.Height) * look.VerticalAlign);
        _toLayer = Matrix3x2.CreateTranslation(0, top) * place;

        // Tiled cuts a text off at its box. One that has no box is shown whole.
        _box = item.Size is { X: > 0, Y: > 0 } ? new(0, -top, item.Size.X, item.Size.Y) : whole.LocalBounds.Inflate(look.Size, 0);
        _rules = look.Underline || look.Strikeout ? [.. RulesOf(whole, look)] : [];
        _parts = look.Italic ? [.. LeaningLinesOf(whole, style)] : [(whole, Matrix3x2.Identity)];
        if (look.Italic)
            whole.Destroy();
    }

    public void Paint(in LayerView view)
    {
        if (!view.Area.Intersects(_box.GetBounds(_toLayer)))
            return;

        var toDevice = _toLayer * view.ToDevice;
        var tint = view.Tint.Faded(_item.Alpha);
        var batch = view.Context.Batch;
        var scissor = view.Context.Batch.Scissor;
        var box = _box.GetBounds(toDevice);
        var from = Vector2.Round(box.TopLeft);
        var to = Vector2.Round(box.BottomRight);
        batch.Scissor = scissor.Intersection(new((int)from.X, (int)from.Y, (int)(to.X - from.X), (int)(to.Y - from.Y)));
        foreach (var (text, place) in _parts)
        {
            text.Tint = tint;
            view.Context.DrawObject(text, place * toDevice);
        }

        var ink = tint.Times(_item.Text!.Color);
        foreach (var rule in _rules)
            batch.AddFrame(_white, new(rule.Width, 0, 0, rule.Height, rule.X, rule.Y), toDevice, ink);
        batch.Scissor = scissor;
    }

    public void Destroy()
    {
        foreach (var (text, _) in _parts)
            text.Destroy();
    }

    // Each line leans about its own baseline.
    private static IEnumerable<(Text, Matrix3x2)> LeaningLinesOf(Text whole, TextStyle style) => whole.GetLines().Select((line, row) => (
        new Text(whole.Scene, 0, 0, line, style with { WrapWidth = null }),
        new Matrix3x2(1, 0, -Lean, 1, Lean * whole.LineHeight * BaselineAt, row * whole.LineHeight)));

    private static IEnumerable<Rectangle> RulesOf(Text text, MapText look)
    {
        var letters = Enumerable.Range(0, text.Text.Length).Select(text.GetCharacterBounds).Where(letter => letter.Width > 0);
        foreach (var line in letters.GroupBy(letter => letter.Y).Select(row => row.Aggregate((a, b) => a.Union(b))))
        {
            Rectangle At(float share) =>
                new(line.X, MathF.Round(line.Y + line.Height * share), line.Width, MathF.Max(1, MathF.Round(line.Height * LineWeight)));
            if (look.Underline)
                yield return At(UnderlineAt);
            if (look.Strikeout)
                yield return At(StrikeoutAt);
        }
    }
}
