using Phasor;
using Phasor.Geometry;

namespace Racer;

/// <summary>The road leads through dusk into night, and on into the next morning. This dims the day and works the car's lamps.</summary>
public sealed class Night
{
    // In metres from the start of a day.
    private const float DuskFrom = 200, DarkFrom = 650, DawnFrom = 2300, DayLength = 2800;

    private static readonly Color Dusk = 0xe8a888, Moonlight = 0x2c3860;

    private readonly LightManager _lights;
    private readonly Light[] _headlights;
    private readonly Light _tail;

    public Night(Scene scene, CarView car)
    {
        _lights = scene.Lights;
        _headlights = [.. ((float[])[-11, 11]).Select(side => _lights.AddConeLight(26, side, 760, side * 0.6f, 62, 0xfff0cf))];
        _tail = _lights.AddLight(-38, 0, 85, 0xff3020, z: 22);
        foreach (var light in _headlights)
        {
            light.FollowTarget = car;
            light.Z = 70;
            light.ConeSoftness = 0.8f;
            light.ShadowSoftness = 4;
        }
        _tail.FollowTarget = car;
        _tail.CastsShadows = false;
        Update(0, isSkidding: false);
    }

    /// <summary>From 0 by day to 1 at night.</summary>
    public float Darkness { get; private set; }

    public void Update(double metres, bool isSkidding)
    {
        float today = (float)(metres % DayLength);
        Darkness = GameMath.SmoothStep(today, DuskFrom, DarkFrom) - GameMath.SmoothStep(today, DawnFrom, DayLength);
        _lights.Enabled = Darkness > 0;
        _lights.AmbientColor = Color.Lerp(Color.Lerp(Color.White, Dusk, 2.5f * Darkness), Moonlight, GameMath.Percent(Darkness, 0.3f, 1));

        float lamps = GameMath.Percent(Darkness, 0.35f, 0.9f);
        foreach (var light in _headlights)
            light.Intensity = 3.6f * lamps;
        _tail.Intensity = (isSkidding ? 4 : 1.6f) * lamps;
    }
}
