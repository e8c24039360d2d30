using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Colours the quads that a paint has been cut into, and adds them to its mesh.</summary>
/// <param name="white">The frame that the quads show.</param>
internal sealed class QuadPainter(Frame white)
{
    private QuadMesh _mesh = new();
    private Vector128<float> _toMesh;
    private QuadTransform _toShare;
    private CornerColors _colors;
    private CornerColors _fading;
    private bool _isUniform;

    /// <summary>The colours at the corners of the paint's bounds.</summary>
    public CornerColors Colors
    {
        get => _colors;
        set
        {
            _colors = value;
            _fading = FadingOut(value);
            _isUniform = value.IsUniform;
        }
    }

    /// <param name="mesh">Where the quads go.</param>
    /// <param name="colors">The paint's.</param>
    /// <param name="toShare">From pixels to shares of the paint's bounds. Only a gradient needs it.</param>
    public void Begin(QuadMesh mesh, CornerColors colors, in Matrix3x2 toShare)
    {
        _mesh = mesh;
        _toMesh = VectorLanes.Twice(Vector2.One / mesh.Scale);
        Colors = colors;
        if (!_isUniform)
            _toShare = new(toShare);
    }

    /// <summary>Adds a quad, in pixels of the screen. One that fades out is clear at its first two corners.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Point2 a, Point2 b, Point2 c, Point2 d, bool fadesOut = false)
    {
        var top = VectorLanes.Join(a.ToVector(), b.ToVector());
        var bottom = VectorLanes.Join(c.ToVector(), d.ToVector());
        ref var quad = ref _mesh.Append();
        quad.Frame = white;
        quad.Position = new(top * _toMesh, bottom * _toMesh);
        quad.TexCoords = white.TexCoords;
        quad.Colors = !_isUniform ? GradientAt(new(top, bottom), fadesOut) : fadesOut ? _fading : _colors;
    }

    private static CornerColors FadingOut(CornerColors colors) =>
        colors with { TopLeft = colors.TopLeft with { A = 0 }, TopRight = colors.TopRight with { A = 0 } };

    private CornerColors GradientAt(Quad quad, bool fadesOut)
    {
        var colors = _colors.At(_toShare.Apply(quad));
        return fadesOut ? FadingOut(colors) : colors;
    }
}
