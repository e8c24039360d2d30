using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// A nine-slice panel: an image of any size whose corners are not stretched. Where it is smaller than its borders, they shrink to fit.
/// </summary>
public class NineSlice : TexturedObject, IResizable
{
    private readonly QuadMesh _mesh = new();
    private readonly Frame?[] _slices = new Frame?[9];
    private (Frame? Frame, int Version, SliceBorders Borders) _slicedFrom;

    /// <summary>Makes a panel from a frame. <c>Add.NineSlice</c> also adds it to the scene.</summary>
    public NineSlice(Scene scene, float x, float y, float width, float height, Frame frame, SliceBorders borders)
        : base(scene, x, y, frame)
    {
        Width = width;
        Height = height;
        Borders = borders;
    }

    /// <inheritdoc/>
    public new float Width { get; set => field = Resized(field, value); }

    /// <inheritdoc/>
    public new float Height { get; set => field = Resized(field, value); }

    /// <inheritdoc/>
    public sealed override Vector2 Size => new(Width, Height);

    internal override bool NotesResizing => true;

    /// <summary>The borders at which the panel's frame is sliced, in the frame's pixels.</summary>
    public SliceBorders Borders { get; set => field = Fitting(value, Frame); }

    /// <summary>Whether the panel's middle column repeats, in place of being stretched. Defaults to false.</summary>
    public bool TileX { get; set; }

    /// <summary>Whether the panel's middle row repeats, in place of being stretched. Defaults to false.</summary>
    public bool TileY { get; set; }

    internal override bool HasCustomUpdate => GetType() != typeof(NineSlice);

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        if (context.IsDiscarded)
            return;

        var toDevice = MeshTransform(context);
        if (context.Cull(new(default, Size), toDevice))
            return;
        var frame = Frame.ForTiling();
        if (_slicedFrom != (frame, frame.Version, Borders))
            Cut(frame);

        ReadOnlySpan<float> columns = Spread(Width, Borders.Left, Borders.Right, stackalloc float[4]);
        ReadOnlySpan<float> rows = Spread(Height, Borders.Top, Borders.Bottom, stackalloc float[4]);
        _mesh.Clear();
        for (int i = 0; i < _slices.Length; i++)
        {
            var (row, column) = Math.DivRem(i, 3);
            var area = new Rectangle(columns[column], rows[row], columns[column + 1] - columns[column], rows[row + 1] - rows[row]);
            AddSlice(_slices[i], area, TileX && column == 1, TileY && row == 1);
        }

        DrawMesh(context, _mesh.Quads, toDevice, CornerTints, Alpha * context.Alpha, snapsQuads: true);
    }

    private protected override void CheckFrame(Frame frame) => Fitting(Borders, frame);

    private static Span<float> Spread(float length, int first, int last, Span<float> edges)
    {
        float shrink = first + last > length ? length / (first + last) : 1;
        edges[0] = 0;
        edges[1] = first * shrink;
        edges[3] = length;
        edges[2] = MathF.Max(edges[1], length - last * shrink);
        return edges;
    }

    private void AddSlice(Frame? slice, Rectangle area, bool tileX, bool tileY)
    {
        var shown = Crop?.Intersection(area) ?? area;
        if (slice is null || shown.IsEmpty)
            return;

        var perPixel = new Vector2(tileX ? area.Width : slice.Width, tileY ? area.Height : slice.Height) / area.Size;
        var texCoords = slice.TexCoordsOf(new((shown.TopLeft - area.TopLeft) * perPixel, shown.Size * perPixel));
        _mesh.Add(new(slice, Quad.Of(shown), texCoords, new(Color.White), tileX || tileY ? VertexModes.Wrap : default));
    }

    private void Cut(Frame frame)
    {
        var (left, right, top, bottom) = Fitting(Borders, Frame);
        ReadOnlySpan<int> columns = [0, left, frame.Width - right, frame.Width];
        ReadOnlySpan<int> rows = [0, top, frame.Height - bottom, frame.Height];
        for (int i = 0; i < _slices.Length; i++)
        {
            var (row, column) = Math.DivRem(i, 3);
            _slices[i] = frame.Part(new(columns[column], rows[row], columns[column + 1] - columns[column], rows[row + 1] - rows[row]));
        }

        _slicedFrom = (frame, frame.Version, Borders);
    }

    private static SliceBorders Fitting(SliceBorders borders, Frame frame) =>
        borders is { Left: >= 0, Right: >= 0, Top: >= 0, Bottom: >= 0 } && (long)borders.Left + borders.Right < frame.Width
            && (long)borders.Top + borders.Bottom < frame.Height
            ? borders
            : throw new ArgumentException(
                $"{borders} leave no middle in the {frame.Width}x{frame.Height} frame \"{frame}\".", nameof(borders));
}
