using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>
/// An object's meshes for the last two zooms that it was seen at, so that a second camera does not make it build in every frame.
/// </summary>
internal sealed class ZoomedMeshes
{
    private QuadMesh _latest = new();
    private QuadMesh? _other;

    /// <summary>The nearest of four steps for each doubling, so that a gliding zoom builds anew only now and then.</summary>
    public static float Step(float zoom) => PortableMath.Exp2(MathF.Round(4 * PortableMath.Log2(Math.Clamp(zoom, 1f / 1024, 4096))) / 4);

    /// <summary>The mesh for a zoom. It is empty if it has not been built for that one.</summary>
    public QuadMesh For(Vector2 scale)
    {
        if (_latest.Scale != scale && _latest.Built > 0)
        {
            _other ??= new();
            (_latest, _other) = (_other, _latest);
        }

        if (_latest.Scale != scale)
            _latest.Clear();
        _latest.Scale = scale;
        return _latest;
    }

    /// <summary>Gives the fills, or the strokes that follow them, another colour. Each corner keeps its opacity.</summary>
    public void Recolor(bool strokes, Color color)
    {
        Recolor(_latest, strokes, color);
        if (_other is not null)
            Recolor(_other, strokes, color);
    }

    /// <summary>Has them built again, without the cost of emptying them now.</summary>
    public void Invalidate()
    {
        _latest.Built = 0;
        _other?.Built = 0;
    }

    /// <inheritdoc cref="QuadMesh.StartFetching"/>
    public void StartFetching() => _latest.StartFetching();

    public void Clear()
    {
        _latest.Clear();
        _other?.Clear();
    }

    private static void Recolor(QuadMesh mesh, bool strokes, Color color)
    {
        const int Alpha = unchecked((int)0xFF000000);
        var rgb = Vector128.Create(Unsafe.BitCast<Color, int>(color) & ~Alpha);
        foreach (ref var quad in strokes ? mesh.Quads[mesh.StrokeStart..] : mesh.Quads[..mesh.StrokeStart])
        {
            var alphas = Unsafe.BitCast<CornerColors, Vector128<int>>(quad.Colors) & Vector128.Create(Alpha);
            quad.Colors = Unsafe.BitCast<Vector128<int>, CornerColors>(alphas | rgb);
        }
    }
}
