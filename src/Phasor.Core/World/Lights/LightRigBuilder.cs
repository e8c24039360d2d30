using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>Picks the lights that reach a camera's view, traces their shadows, and puts them in a rig.</summary>
internal sealed class LightRigBuilder(RenderDevice device)
{
    private readonly List<(float Distance, int Index)> _nearest = [];
    private int _capacity;

    public LightRig Rig { get; } = new();

    private ShadowMap Tracer => field ??= new();

    public void Build(LightManager lights, Matrix3x2 toDevice, Vector2 scroll, PixelRect view)
    {
        lights.DropOrphans();
        _capacity = Math.Min(lights.MaxLights, device.Renderer.MaxLights);
        Rig.DeviceToWorld = Matrix3x2.Invert(toDevice, out var toWorld) ? toWorld : Matrix3x2.Identity;
        Rig.Ambient = lights.AmbientColor.ToVector().AsVector3();
        Rig.SelfShadow = new(lights.SelfShadowPenumbra, lights.SelfShadowThreshold);
        Choose(lights.All, scroll, view.ToRectangle().GetBounds(Rig.DeviceToWorld));
        Rig.Reset(_capacity, _nearest.Count);

        for (int i = 0; i < _nearest.Count; i++)
        {
            var light = lights.All[_nearest[i].Index];
            var place = PlaceOf(light, scroll);
            bool hasShadows = light.CastsShadows && lights.ShadowCasters.Count > 0 && device.CanDraw(RenderFeatures.Shadows)
                && Trace(i, new(place + scroll, light.Radius), light.ShadowSoftness, lights);
            var color = light.Color.ToVector().AsVector3() * light.Intensity;
            float softness = hasShadows ? light.ShadowSoftness / light.Radius : -1;
            Rig.SetLight(i, new(place, light.Z, light.Radius), new(color, softness), light.Cone);
        }
    }

    private static Vector2 PlaceOf(Light light, Vector2 scroll) =>
        light.WorldPosition - scroll * light.ScrollFactor * (light.FollowTarget?.WorldScrollFactor ?? Vector2.One);

    private void Choose(IReadOnlyList<Light> lights, Vector2 scroll, Rectangle view)
    {
        _nearest.Clear();
        _nearest.EnsureCapacity(_capacity + 1);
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
        int place = _nearest.Count;
        while (place > 0 && _nearest[place - 1].Distance > distance)
            place--;
        _nearest.Insert(place, (distance, index));
        if (_nearest.Count > _capacity)
            _nearest.RemoveAt(_capacity);
    }

    private bool Trace(int row, Circle reach, float softness, LightManager lights)
    {
        Span<Color> rays = stackalloc Color[ShadowMap.Rays];
        if (!Tracer.Trace(reach, softness, lights.ShadowCasters, rays))
            return false;

        Rig.SetShadows(row, rays);
        return true;
    }
}
