using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>Picks the lights that reach a camera's view, traces their shadows, and puts them in a rig.</summary>
internal sealed class LightRigBuilder(RenderDevice device, Batch batch)
{
    private readonly List<(float Distance, int Index)> _nearest = [];
    private LightManager? _builtFrom;
    private int _capacity;

    private LightRig Rig { get; } = new();

    private ShadowMap Tracer => field ??= new();

    /// <summary>Has the rig built again when it is next used, as for another camera.</summary>
    public void Forget() => _builtFrom = null;

    /// <summary>Gives the batch a scene's lights, and returns false if they are off or the renderer has none.</summary>
    public bool Use(LightManager lights, Matrix3x2 toDevice, Vector2 scroll, PixelRect view, float displayScale)
    {
        if (!lights.Enabled)
            return false;
        if (!device.CanDraw(RenderFeatures.Lights))
        {
            // Asking gives the game its one warning.
            if (lights.ShadowCasters.Count > 0)
                device.CanDraw(RenderFeatures.Shadows);
            return false;
        }

        if (_builtFrom != lights)
        {
            Build(lights, toDevice, scroll, view);
            Rig.DisplayScale = displayScale;
        }

        if (batch.Lights != Rig)
            batch.Lights = Rig;
        return true;
    }

    /// <summary>Moves the lights along with drawing that has been moved by some device pixels.</summary>
    public void MoveBy(Vector2 offset)
    {
        if (_builtFrom is null)
            return;

        batch.Flush(SplitReasons.Lights);
        Rig.MoveBy(offset);
    }

    private void Build(LightManager lights, Matrix3x2 toDevice, Vector2 scroll, PixelRect view)
    {
        // Commands that name the rig are drawn before it changes.
        batch.Flush(SplitReasons.Lights);
        _builtFrom = lights;
        lights.DropOrphans();
        _capacity = Math.Min(lights.MaxLights, device.Renderer.MaxLights);
        Rig.DeviceToWorld = Matrix3x2.Invert(toDevice, out var toWorld) ? toWorld : Matrix3x2.Identity;
        Rig.Origin = new(view.X, view.Y);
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
            Rig.SetLight(i, new(place, light.Z, light.Radius), new(color, softness), light.Intensity, light.Cone);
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
