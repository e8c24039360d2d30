using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace Racer;

/// <summary>What the rear tyres leave behind: smoke and rubber on the road, and dust and ruts on the grass.</summary>
public sealed class TyreEffects
{
    private const float ShortestMark = 7, LongestMark = 60;

    private readonly Car _car;
    private readonly Trail[] _tyres;

    // A ring. By the time that a mark is used again, it lies far behind.
    private readonly Image[] _marks;
    private int _nextMark;

    public TyreEffects(Scene scene, Car car, GameObject view, int marks)
    {
        _car = car;
        _marks = new Image[marks];
        for (int i = 0; i < _marks.Length; i++)
            _marks[i] =
                scene.Add.Existing(new Image(scene, 0, 0, scene.Textures.White.BaseFrame)).SetDepth(Depths.SkidMarks).SetVisible(false);

        var smoke = new ParticleConfig
        {
            Emitting = false,
            Frequency = 14,
            Lifespan = (500, 950),
            Speed = (5, 45),
            Scale = ParticleValue.Eased(0.3f, (1.2f, 1.8f), "Quad"),
            Alpha = ParticleValue.Eased(0.5f, 0, "Quad"),
            Rotate = (0, 360),
        };

        Trail Fit(float side)
        {
            var offset = new Vector2(-Car.Wheelbase / 2, side * Car.HalfTrack);
            ParticleEmitter Emitter(ParticleConfig config) =>
                scene.Add.Particles(0, 0, "smoke", config).StartFollow(view, offset).SetDepth(Depths.Smoke);
            return new(view, offset, Emitter(smoke), Emitter(smoke with { Tint = 0xc9b47c, Frequency = 24 }));
        }

        _tyres = [Fit(-1), Fit(1)];
    }

    public void Update(bool isOnRoad)
    {
        float strength = isOnRoad ? _car.Skid : GameMath.Percent(_car.Speed, 40, 200);
        foreach (var tyre in _tyres)
        {
            tyre.Smoke.Emitting = isOnRoad && strength > 0.45f;
            tyre.Dust.Emitting = !isOnRoad && strength > 0.3f;

            var mark = new Line(tyre.LastMarked, tyre.Position);
            if (strength > 0 && mark.Length < ShortestMark)
                continue;
            tyre.LastMarked = mark.End;
            if (strength > 0 && mark.Length < LongestMark)
                Lay(mark, isOnRoad ? new Color(14, 14, 18).WithAlpha(0.5f * strength) : new Color(70, 78, 30).WithAlpha(0.4f * strength));
        }
    }

    private void Lay(Line mark, Color color) => _marks[_nextMark = (_nextMark + 1) % _marks.Length]
        .SetPosition(mark.MidPoint.X, mark.MidPoint.Y).SetScale(mark.Length, 6).SetRotation(mark.Rotation).SetTint(color).SetVisible(true);

    private sealed record Trail(GameObject View, Vector2 Offset, ParticleEmitter Smoke, ParticleEmitter Dust)
    {
        public Vector2 Position => PortableMath.Transform(Offset, View.WorldTransform);

        public Vector2 LastMarked { get; set; }
    }
}
