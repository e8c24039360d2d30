using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>
/// How far one light gets in each direction. Casters hand it their outlines, in the world. Each light's map becomes one row of a
/// texture, so any number of lights and shadows leave lit objects in one draw call.
/// </summary>
public sealed class ShadowMap
{
    /// <summary>How many directions it has.</summary>
    internal const int Rays = LightRig.ShadowRays;

    private const float RaysPerRadian = Rays / MathF.Tau;

    private static readonly Vector2[] Directions =
        [.. Enumerable.Range(0, Rays).Select(ray => Angles.ToDirection((ray + 0.5f) / RaysPerRadian))];

    private readonly float[] _distances = new float[Rays], _penumbras = new float[Rays];
    private bool _isLit, _hasShadow;

    internal ShadowMap()
    {
    }

    /// <summary>The circle that the light reaches, in world pixels.</summary>
    public Circle Reach { get; private set; }

    /// <summary>Adds a solid polygon whose corners run clockwise on the screen, before a matrix takes them to the world.</summary>
    public void AddPolygon(ReadOnlySpan<Vector2> corners, Matrix3x2 toWorld)
    {
        bool isMirrored = toWorld.GetDeterminant() < 0;
        for (int i = 0; i < corners.Length; i++)
        {
            Vector2 from = PortableMath.Transform(corners[i], toWorld);
            Vector2 to = PortableMath.Transform(corners[(i + 1) % corners.Length], toWorld);
            AddEdge(isMirrored ? to : from, isMirrored ? from : to);
        }
    }

    /// <summary>Adds one edge of a solid, which lies on its right on the screen.</summary>
    public void AddEdge(Vector2 from, Vector2 to)
    {
        // A lit solid stops light only where that would leave it.
        if (!_isLit || Vector2.Cross(from - Reach.Center, to - Reach.Center) > 0)
            AddWall(from, to);
    }

    /// <summary>Adds a line that blocks light from either side.</summary>
    public void AddWall(Vector2 from, Vector2 to)
    {
        from -= Reach.Center;
        to -= Reach.Center;
        float area = Vector2.Cross(from, to);
        if (area == 0)
            return;

        if (area < 0)
            (from, to) = (to, from);
        area = MathF.Abs(area);
        float start = PortableMath.Atan2(from.Y, from.X);
        float end = PortableMath.Atan2(to.Y, to.X);
        for (int ray = FirstRay(start), last = FirstRay(end < start - 1 ? end + MathF.Tau : end); ray < last; ray++)
            Block(ray, area / Vector2.Cross(Directions[ray & Rays - 1], to - from));
    }

    /// <summary>Adds a solid circle.</summary>
    public void AddCircle(Circle circle)
    {
        var center = circle.Center - Reach.Center;
        float beyond = center.LengthSquared() - circle.Radius * circle.Radius;
        float middle = PortableMath.Atan2(center.Y, center.X);
        float half = beyond > 0 ? PortableMath.Asin(circle.Radius / center.Length()) : MathF.PI;
        for (int ray = FirstRay(middle - half), last = FirstRay(middle + half); ray < last; ray++)
        {
            float along = Vector2.Dot(Directions[ray & Rays - 1], center);
            float depth = MathF.Sqrt(MathF.Max(0, along * along - beyond));
            Block(ray, _isLit || beyond <= 0 ? along + depth : along - depth);
        }
    }

    /// <summary>
    /// Works out a light's row, as two numbers of 16 bits for each ray. Returns false, and writes nothing, if it has no shadow.
    /// </summary>
    internal bool Trace(Circle reach, float softness, IReadOnlyList<ShadowCaster> casters, Span<Color> row)
    {
        Reach = reach;
        _hasShadow = false;
        _distances.AsSpan().Fill(reach.Radius);
        for (int i = 0; i < casters.Count; i++)
        {
            _isLit = casters[i].Lit;
            if (casters[i].Enabled)
                casters[i].Cast(this);
        }

        if (!_hasShadow)
            return false;

        _penumbras.AsSpan().Fill(reach.Radius);
        if (softness > 0)
            SpreadPenumbras(softness);
        for (int ray = 0; ray < Rays; ray++)
        {
            int far = (int)(_distances[ray] / reach.Radius * ushort.MaxValue + 0.5f);
            int edge = (int)(_penumbras[ray] / reach.Radius * ushort.MaxValue);
            row[ray] = new((byte)(far >> 8), (byte)far, (byte)(edge >> 8), (byte)edge);
        }

        return true;
    }

    private static int FirstRay(float radians) => (int)MathF.Ceiling(radians * RaysPerRadian - 0.5f);

    private void Block(int ray, float distance)
    {
        ref float known = ref _distances[ray & Rays - 1];
        if (distance >= 0 && distance < known)
        {
            known = distance;
            _hasShadow = true;
        }
    }

    // A shadow has an edge where the distance jumps, and the nearer that is to the lamp, the wider its penumbra.
    private void SpreadPenumbras(float softness)
    {
        for (int ray = 0; ray < Rays; ray++)
        {
            float before = _distances[ray - 1 & Rays - 1];
            float near = MathF.Min(before, _distances[ray]);
            if (MathF.Abs(before - _distances[ray]) < 1 + near * 0.03f)
                continue;

            int width = (int)(softness / MathF.Max(near, softness) * RaysPerRadian) + 1;
            for (int other = ray - width; other < ray + width; other++)
                _penumbras[other & Rays - 1] = float.MinNative(_penumbras[other & Rays - 1], near);
        }
    }
}
