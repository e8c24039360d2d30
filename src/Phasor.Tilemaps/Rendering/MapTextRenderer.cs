using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>Draws one text object, with the italics, underline and strikeout that a <see cref="Text"/> does not have.</summary>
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
    private bool? _overflows;
    private MaskedText? _masked;

    public MapTextRenderer(Scene scene, MapObject item, MapGrid grid)
    {
        var text = item.Text!;
        var style = text.ToStyle(scene, item.Size.X);
        var whole = new Text(scene, 0, 0, text.Content, style);
        _item = item;
        _white = scene.Textures.White.BaseFrame;
        var place = PortableMath.CreateRotation(Angles.ToRadians(item.Angle)) with { Translation = grid.Project(item.Position) };
        float top = MathF.Round((item.Size.Y - whole.Height) * text.VerticalAlign);
        _toLayer = Matrix3x2.CreateTranslation(0, top) * place;

        // Tiled cuts a text off at its box. One that has no box is shown whole.
        _box = item.Size is { X: > 0, Y: > 0 } ? new(0, -top, item.Size.X, item.Size.Y) : whole.LocalBounds.Inflate(text.Size, 0);
        _rules = text.Underline || text.Strikeout ? [.. RulesOf(whole, text)] : [];
        _parts = text.Italic ? [.. LeaningLinesOf(whole, style)] : [(whole, Matrix3x2.Identity)];
        if (text.Italic)
            whole.Destroy();
    }

    public void Paint(in LayerView view)
    {
        if (!view.Area.Intersects(_box.GetBounds(_toLayer)))
            return;

        var toDevice = _toLayer * view.ToDevice;
        var tint = view.Tint.Faded(_item.Alpha);
        var batch = view.Context.Batch;
        var scissor = batch.Scissor;
        var box = _box.GetBounds(toDevice);
        var from = Vector2.Round(box.TopLeft);
        var to = Vector2.Round(box.BottomRight);
        batch.Scissor = scissor.Intersection(new((int)from.X, (int)from.Y, (int)(to.X - from.X), (int)(to.Y - from.Y)));

        // A scissor is always upright. A mask costs more, so it is kept for a rotated text that really spills out.
        if (toDevice is { M12: 0, M21: 0 } or { M11: 0, M22: 0 } || !Overflows())
        {
            PaintContents(view.Context, toDevice, tint);
        }
        else
        {
            _masked ??= new(_parts[0].Text.Scene, this);
            _masked.Paint(view.Context, toDevice, tint);
        }

        batch.Scissor = scissor;
    }

    public void Destroy()
    {
        _masked?.Mask!.Source.Destroy();
        _masked?.Destroy();
        foreach (var (text, _) in _parts)
            text.Destroy();
    }

    private bool Overflows()
    {
        _overflows ??= _parts.Any(part => Enumerable.Range(0, part.Text.Text.Length)
            .Select(index => part.Text.GetCharacterBounds(index).GetBounds(part.Place))
            .Any(letter => !letter.IsEmpty && !(_box.Contains(letter.TopLeft) && _box.Contains(letter.BottomRight))));
        return _overflows.Value;
    }

    private void PaintContents(DrawContext context, Matrix3x2 toDevice, Color tint)
    {
        foreach (var (text, place) in _parts)
        {
            text.Tint = tint;
            context.DrawObject(text, place * toDevice);
        }

        var ink = tint.Times(_item.Text!.Color);
        foreach (var rule in _rules)
            Fill(context, rule, toDevice, ink);
    }

    private void Fill(DrawContext context, Rectangle area, Matrix3x2 toDevice, Color color) =>
        context.Batch.AddFrame(_white, new(area.Width, 0, 0, area.Height, area.X, area.Y), toDevice, color);

    // Each line leans about its own baseline.
    private static IEnumerable<(Text, Matrix3x2)> LeaningLinesOf(Text whole, TextStyle style) => whole.GetLines().Select((line, row) => (
        new Text(whole.Scene, 0, 0, line, style with { WrapWidth = null }),
        new Matrix3x2(1, 0, -Lean, 1, Lean * whole.LineHeight * BaselineAt, row * whole.LineHeight)));

    private static IEnumerable<Rectangle> RulesOf(Text text, MapText style)
    {
        var letters = Enumerable.Range(0, text.Text.Length).Select(text.GetCharacterBounds).Where(letter => letter.Width > 0);
        foreach (var line in letters.GroupBy(letter => letter.Y).Select(row => row.Aggregate((a, b) => a.Union(b))))
        {
            Rectangle At(float share) =>
                new(line.X, MathF.Round(line.Y + line.Height * share), line.Width, MathF.Max(1, MathF.Round(line.Height * LineWeight)));
            if (style.Underline)
                yield return At(UnderlineAt);
            if (style.Strikeout)
                yield return At(StrikeoutAt);
        }
    }

    /// <summary>The text as a game object, which is what can have a mask.</summary>
    private sealed class MaskedText : GameObject
    {
        private readonly MapTextRenderer _owner;
        private Matrix3x2 _toDevice;
        private Color _tint;

        public MaskedText(Scene scene, MapTextRenderer owner) : base(scene)
        {
            _owner = owner;
            Mask = new BitmapMask(new Box(this));
        }

        public void Paint(DrawContext context, Matrix3x2 toDevice, Color tint)
        {
            _toDevice = toDevice;
            _tint = tint;
            context.DrawObject(this, toDevice);
        }

        protected override void Draw(DrawContext context) => _owner.PaintContents(context, _toDevice, _tint);

        private sealed class Box(MaskedText text) : GameObject(text.Scene)
        {
            protected override void Draw(DrawContext context) => text._owner.Fill(context, text._owner._box, text._toDevice, Color.White);
        }
    }
}
