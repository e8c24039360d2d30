using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>A scene's <c>Lights</c>: what shines on its lit objects, and what casts shadows.</summary>
/// <example><code>
/// ground.SetLighting();
/// Lights.AmbientColor = 0x202030;
/// Lights.AddLight(400, 200, radius: 300, color: 0xffd9a0, intensity: 2);
/// </code></example>
public sealed class LightManager
{
    /// <summary>The most that <see cref="MaxLights"/> can be. Every driver takes 64.</summary>
    public static int MaxLightsLimit => LightRig.MaxCapacity;

    private readonly List<Light> _lights = [];
    private readonly List<ShadowCaster> _casters = [];

    internal LightManager(GameConfig config) => MaxLights = config.MaxLights;

    /// <summary>Whether objects are lit at all. Without it they have their own colours. Defaults to true.</summary>
    public bool Enabled { get; set; } = true;

    /// <summary>The colour of the scene's ambient light. Defaults to a tenth of white.</summary>
    public Color AmbientColor { get; set; } = 0x1a1a1a;

    /// <summary>
    /// How many lights a camera takes, of those that reach its view: the nearest to its middle. Defaults to
    /// <see cref="GameConfig.MaxLights"/>.
    /// </summary>
    public int MaxLights { get; set => field = Guard.InRange(value, 1, MaxLightsLimit); }

    /// <summary>How softly a self-shadow ends, above 0. Defaults to 0.5.</summary>
    public float SelfShadowPenumbra { get; set => field = Guard.Positive(value); } = 0.5f;

    /// <summary>The brightness, above 0, from which a texel counts as level. A darker one is a hollow. Defaults to a third.</summary>
    public float SelfShadowThreshold { get; set => field = Guard.Positive(value); } = 1f / 3;

    /// <summary>The scene's lights, oldest first.</summary>
    public IReadOnlyList<Light> All => _lights;

    /// <summary>The scene's shadow casters, oldest first.</summary>
    public IReadOnlyList<ShadowCaster> ShadowCasters => _casters;

    /// <summary>Sets <see cref="AmbientColor"/>.</summary>
    public LightManager SetAmbientColor(Color color)
    {
        AmbientColor = color;
        return this;
    }

    /// <summary>Adds a light that shines all round. Its colour defaults to white, and its height to a tenth of its radius.</summary>
    public Light AddLight(float x = 0, float y = 0, float radius = 128, Color? color = null, float intensity = 1, float? z = null)
    {
        var light = new Light(x, y, radius, color ?? Color.White, intensity);
        if (z is { } height)
            light.Z = height;
        _lights.Add(light);
        return light;
    }

    /// <summary>Adds a light that shines in a cone.</summary>
    /// <param name="x">Where it is.</param>
    /// <param name="y">Where it is.</param>
    /// <param name="radius">How far it reaches.</param>
    /// <param name="angle">Where it points, in degrees clockwise from the right.</param>
    /// <param name="coneAngle">How wide it is, in degrees.</param>
    /// <param name="color">Defaults to white.</param>
    /// <param name="intensity">What the colour is multiplied by.</param>
    public Light AddConeLight(float x, float y, float radius, float angle, float coneAngle, Color? color = null, float intensity = 1)
    {
        var light = new Light(x, y, radius, color ?? Color.White, intensity) { Angle = angle, ConeAngle = coneAngle };
        _lights.Add(light);
        return light;
    }

    /// <summary>Removes a light, and returns whether it was in the scene.</summary>
    public bool RemoveLight(Light light) => _lights.Remove(light);

    /// <summary>Makes a shape block light.</summary>
    /// <param name="shape">In the world, or measured from the position of what it follows.</param>
    /// <param name="follow">An object that carries it.</param>
    public ShapeCaster AddShadow(IShape shape, GameObject? follow = null) => AddShadow(new ShapeCaster(shape) { FollowTarget = follow });

    /// <summary>Makes an object's rectangle, as it is now, block light wherever the object goes.</summary>
    public ShapeCaster AddShadow(GameObject gameObject) => AddShadow(gameObject.LocalBounds, gameObject);

    /// <summary>Adds any caster of shadows, such as one of your own class.</summary>
    public T AddShadow<T>(T caster) where T : ShadowCaster
    {
        _casters.Add(caster ?? throw new ArgumentNullException(nameof(caster)));
        return caster;
    }

    /// <summary>Removes a shadow caster, and returns whether it was in the scene.</summary>
    public bool RemoveShadow(ShadowCaster caster) => _casters.Remove(caster);

    internal void DropOrphans()
    {
        _lights.RemoveAll(static light => light.FollowTarget is { IsDestroyed: true });
        _casters.RemoveAll(static caster => caster.FollowTarget is { IsDestroyed: true });
    }
}
