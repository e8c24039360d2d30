using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>Draws one text object, cut off at its box.</summary>
internal sealed class MapTextRenderer
{
    private readonly MapObject _item;
    private readonly Frame _white;
    private readonly Matrix3x2 _toLayer;
    private readonly Text _text;
    private readonly Rectangle _box;
    private bool? _overflows;
    private MaskedText? _masked;

    public MapTextRenderer(Scene scene, MapObject item, MapGrid grid)
    {
        var text = item.Text!;
        _text = new(scene, 0, 0, text.Content, text.ToStyle(scene, item.Size.X));
        _item = item;
        _white = scene.Textures.White.BaseFrame;
        var place = PortableMath.CreateRotation(Angles.ToRadians(item.Angle)) with { Translation = grid.Project(item.Position) };
        float top = MathF.Round((item.Size.Y - _text.Height) * text.VerticalAlign);
        _toLayer = Matrix3x2.CreateTranslation(0, top) * place;

        // Tiled cuts a text off at its box. One that has no box is shown whole.
        _box = item.Size is { X: > 0, Y: > 0 } ? new(0, -top, item.Size.X, item.Size.Y) : _text.LocalBounds.Inflate(text.Size, 0);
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
            _masked ??= new(_text.Scene, this);
            _masked.Paint(view.Context, toDevice, tint);
        }

        batch.Scissor = scissor;
    }

    public void Destroy()
    {
        _masked?.Mask!.Source.Destroy();
        _masked?.Destroy();
        _text.Destroy();
    }

    private bool Overflows()
    {
        _overflows ??= _text.GetSelectionBounds(0, _text.Text.Length).Exists(line => !line.IsEmpty && !_box.Contains(line));
        return _overflows.Value;
    }

    private void PaintContents(DrawContext context, Matrix3x2 toDevice, Color tint)
    {
        _text.Tint = tint;
        context.DrawObject(_text, toDevice);
    }

    private void Fill(DrawContext context, Rectangle area, Matrix3x2 toDevice, Color color) =>
        context.Batch.AddFrame(_white, new(area.Width, 0, 0, area.Height, area.X, area.Y), toDevice, color);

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
