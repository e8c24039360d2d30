using Phasor;
using Phasor.Geometry;

namespace Racer;

/// <summary>The road leads through dusk into night, and on into the next morning. This dims the day and works the cars' lamps.</summary>
public sealed class Night
{
    // In metres from the start of a day.
    private const float DuskFrom = 200, DarkFrom = 650, DawnFrom = 2300, DayLength = 2800;

    private static readonly Color Dusk = 0xe8a888, Moonlight = 0x2c3860;

    private readonly LightManager _lights;
    private readonly Light[] _headlights;
    private readonly Light _tail;
    private readonly (Light Beam, Light Tail)[] _rivals;

    /// <param name="scene">The race.</param>
    /// <param name="cars">The player's is the first. Only its lamps cast shadows.</param>
    public Night(Scene scene, IReadOnlyList<CarView> cars)
    {
        var car = cars[0];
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
        _rivals = [.. cars.Skip(1).Select(AddLamps)];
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
        foreach (var (beam, tail) in _rivals)
        {
            beam.Intensity = 3 * lamps;
            tail.Intensity = 1.6f * lamps;
        }
    }

    private (Light Beam, Light Tail) AddLamps(CarView car)
    {
        var beam = _lights.AddConeLight(26, 0, 480, 0, 62, 0xfff0cf);
        var tail = _lights.AddLight(-38, 0, 85, 0xff3020, z: 22);
        beam.Z = 70;
        beam.ConeSoftness = 0.8f;
        beam.FollowTarget = tail.FollowTarget = car;
        beam.CastsShadows = tail.CastsShadows = false;
        return (beam, tail);
    }
}
