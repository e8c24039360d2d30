using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>The lights that one camera has taken, as a shader gets them. Places are in the world, less the camera's scroll.</summary>
public sealed class LightRig
{
    private Vector4[] _places = [], _colors = [], _cones = [];
    private Texture? _shadows;

    internal LightRig()
    {
    }

    /// <summary>The most lights that it may have.</summary>
    public int Capacity { get; private set; }

    /// <summary>Goes up whenever it changes.</summary>
    public int Version { get; private set; }

    /// <summary>The matrix from device pixels to the space of the lights.</summary>
    public Matrix3x2 DeviceToWorld { get; private set; }

    /// <summary>The light that is everywhere.</summary>
    public Vector3 Ambient { get; private set; }

    /// <summary>The penumbra and the threshold of self-shadows.</summary>
    public Vector2 SelfShadow { get; private set; }

    /// <summary>Each light's x, y, height and radius.</summary>
    public ReadOnlySpan<Vector4> Places => _places.AsSpan(0, Count);

    /// <summary>Each light's colour times its intensity, and its softness as a share of its radius, or -1 if it has no shadows.</summary>
    public ReadOnlySpan<Vector4> Colors => _colors.AsSpan(0, Count);

    /// <summary>Each light's direction, and the cosines at which its cone begins and is full.</summary>
    public ReadOnlySpan<Vector4> Cones => _cones.AsSpan(0, Count);

    /// <summary>A row for each light, if any has shadows.</summary>
    public Texture? ShadowMap { get; private set; }

    private int Count { get; set; }

    private List<(float Distance, int Index)> Candidates => field ??= [];

    private ShadowMap Tracer => field ??= new();

    /// <summary>Takes a scene's lights. No command that is still to be drawn may name it.</summary>
    internal void Fill(Game game, LightManager lights, Matrix3x2 toDevice, Vector2 scroll, PixelRect view)
    {
        lights.DropOrphans();
        Capacity = Math.Min(lights.MaxLights, game.Renderer.MaxLights);
        if (_places.Length < Capacity)
        {
            _places = new Vector4[Capacity];
            _colors = new Vector4[Capacity];
            _cones = new Vector4[Capacity];
        }

        DeviceToWorld = Matrix3x2.Invert(toDevice, out var toWorld) ? toWorld : Matrix3x2.Identity;
        Ambient = lights.AmbientColor.ToVector().AsVector3();
        SelfShadow = new(lights.SelfShadowPenumbra, lights.SelfShadowThreshold);
        Choose(lights.All, scroll, view.ToRectangle().GetBounds(DeviceToWorld));
        Count = Candidates.Count;
        ShadowMap = null;
        Version = Version + 1;

        for (int i = 0; i < Count; i++)
        {
            var light = lights.All[Candidates[i].Index];
            var place = PlaceOf(light, scroll);
            bool hasShadows = light.CastsShadows && lights.ShadowCasters.Count > 0 && game.CanDraw(RenderFeatures.Shadows)
                && Trace(i, new(place + scroll, light.Radius), light.ShadowSoftness, lights);
            _places[i] = new(place, light.Z, light.Radius);
            _cones[i] = light.Cone;
            _colors[i] = new(light.Color.ToVector().AsVector3() * light.Intensity, hasShadows ? light.ShadowSoftness / light.Radius : -1);
        }
    }

    internal LightRig Clone()
    {
        var copy = (LightRig)MemberwiseClone();
        copy._places = [.. _places];
        copy._colors = [.. _colors];
        copy._cones = [.. _cones];
        copy.ShadowMap = ShadowMap?.Clone();
        return copy;
    }

    private static Vector2 PlaceOf(Light light, Vector2 scroll) =>
        light.WorldPosition - scroll * light.ScrollFactor * (light.FollowTarget?.WorldScrollFactor ?? Vector2.One);

    private void Choose(IReadOnlyList<Light> lights, Vector2 scroll, Rectangle view)
    {
        Candidates.Clear();
        Candidates.EnsureCapacity(Capacity + 1);
        for (int i = 0; i < lights.Count; i++)
        {
            var light = lights[i];
            var place = PlaceOf(lights[i], scroll);
            var toView = new Vector3(place - Vector2.Clamp(place, view.TopLeft, view.BottomRight), light.Z);
            if (light is { Visible: true, Intensity: not 0 } && toView.Length() < light.Radius)
                Rank(Vector2.DistanceSquared(place, view.Center), i);
        }
    }

    // Only the nearest few are kept, so a scene with thousands of lights sorts none of the rest.
    private void Rank(float distance, int index)
    {
        int place = Candidates.Count;
        while (place > 0 && Candidates[place - 1].Distance > distance)
            place--;
        Candidates.Insert(place, (distance, index));
        if (Candidates.Count > Capacity)
            Candidates.RemoveAt(Capacity);
    }

    private bool Trace(int row, Circle reach, float softness, LightManager lights)
    {
        Span<Color> texels = stackalloc Color[Rendering.ShadowMap.Rays];
        if (!Tracer.Trace(reach, softness, lights.ShadowCasters, texels))
            return false;

        if (_shadows is null || _shadows.Height < Capacity)
            _shadows = Texture.CreateBlank("shadow map", texels.Length, Capacity);
        (ShadowMap = _shadows).SetTexels(new(0, row, texels.Length, 1), texels);
        return true;
    }
}
