using Phasor;
using Phasor.Audio;
using Phasor.Geometry;

namespace Racer;

/// <summary>The engine, the tyres and what the car hits. Each sound is made once and played again, which makes no garbage.</summary>
public sealed class CarSounds
{
    public const string Bus = "car";

    private const int Gears = 4;

    private readonly Car _car;
    private readonly float _loudness;
    private readonly Sound _engine, _squeal, _gravel, _bump;
    private float _revs;

    public CarSounds(Scene scene, Car car, float loudness)
    {
        _car = car;
        _loudness = loudness;
        var bus = scene.Sound.GetBus(Bus);
        _bump = scene.Sound.Add("bump", new() { Bus = bus });
        Sound Loop(string key) => scene.Sound.Play(key, new() { Loop = true, Volume = 0, FadeIn = 400, Bus = bus });
        _engine = Loop("engine");
        _squeal = Loop("squeal");
        _gravel = Loop("gravel");
    }

    public void Update(GameTime time, bool isOnRoad)
    {
        // The revs climb through each gear, and drop at the change. Sliding wheels spin them up.
        float pace = Math.Min(_car.Speed / Car.TopSpeed, 1);
        int gear = Math.Min((int)(pace * Gears), Gears - 1);
        float wanted = PortableMath.Lerp(0.2f * gear, 0.75f + 0.1f * gear, pace * Gears - gear) + 0.15f * _car.Skid;
        float blend = 1 - PortableMath.Exp(-12 * time.DeltaSeconds);
        _revs = PortableMath.Lerp(_revs, wanted, blend);

        _engine.Rate = 0.8f + 1.9f * _revs;
        _engine.Volume = _loudness * (0.3f + 0.2f * _revs);
        _squeal.Volume = PortableMath.Lerp(_squeal.Volume, isOnRoad ? _loudness * 0.45f * GameMath.Percent(_car.Skid, 0.2f, 1) : 0, blend);
        _gravel.Volume = PortableMath.Lerp(_gravel.Volume, isOnRoad ? 0 : _loudness * 0.6f * GameMath.Percent(_car.Speed, 10, 200), blend);
        _squeal.Rate = 0.85f + 0.3f * pace;
        _gravel.Rate = 0.7f + pace;
    }

    public void Bump(float strength) => _bump.Play().Volume = _loudness * Math.Min(0.4f + strength, 1);
}
