using System.Numerics;
using Phasor.Geometry;
using Phasor.Tweens;

namespace Phasor;

/// <summary>A fade or a flash: a colour over all that a camera shows.</summary>
public sealed class OverlayEffect : CameraEffect
{
    private float _from, _to;

    internal OverlayEffect(Camera camera) : base(camera)
    {
    }

    /// <summary>The effect's colour.</summary>
    public Color Color { get; private set; }

    /// <summary>The current opacity of the effect's colour, from 0 to 1.</summary>
    public float Alpha { get; private set; }

    internal OverlayEffect Start(float from, float to, double duration, Color color, bool force)
    {
        // A fade the other way is not the same effect, so it takes over, from where this one has come to.
        bool turnsRound = IsRunning && to != _to;
        if (!MayBegin(duration, force || turnsRound))
            return this;
        _from = turnsRound || to == 1 ? Alpha : from;
        _to = to;
        Color = color;
        Begin(duration, null);
        return this;
    }

    private protected override void Show(float share) => Alpha = PortableMath.Lerp(_from, _to, share);

    private protected override void Clear() => Alpha = 0;
}

/// <summary>A shake. It moves only the picture, so the camera's scroll and its hit tests stay as they are.</summary>
public sealed class ShakeEffect : CameraEffect
{
    private const double JoltLength = 1000.0 / 60;

    private readonly RandomSource _seeds, _random = new(0);
    private readonly List<Tremor> _tremors = [];
    private Vector2 _jolt;
    private long _seed;

    internal ShakeEffect(Camera camera, RandomSource seeds) : base(camera) => _seeds = seeds;

    /// <summary>The most that shakes from <c>AddShake</c> add up to, as a share of the view's size. Defaults to 0.1.</summary>
    public float MaxIntensity { get; set => field = Guard.NotNegative(value); } = 0.1f;

    /// <summary>
    /// The shake's current offset of the picture, in game pixels. At the edge of the camera's bounds it only moves inwards.
    /// </summary>
    public Vector2 Offset
    {
        get
        {
            if (_jolt == default || HasNoRoom)
                return _jolt;

            var (least, most) = Camera.RoomInBounds();
            var straight = Vector2.Clamp(_jolt, least, most);
            var mirrored = Vector2.Clamp(-_jolt, least, most);
            return Vector2.ConditionalSelect(Vector2.GreaterThan(Vector2.Abs(mirrored), Vector2.Abs(straight)), mirrored, straight);
        }
    }

    /// <summary>
    /// What it does to the screen. Where the view fills its bounds, the picture is enlarged by just enough to hide its edges.
    /// </summary>
    internal Matrix3x2 Matrix
    {
        get
        {
            if (_jolt == default || !HasNoRoom)
                return Matrix3x2.CreateTranslation(Offset);

            var overscan = 2 * Vector2.Abs(_jolt) / Camera.Viewport.Size;
            return Matrix3x2.CreateScale(1 + MathF.Max(overscan.X, overscan.Y), Camera.Viewport.Center)
                * Matrix3x2.CreateTranslation(_jolt);
        }
    }

    private bool HasNoRoom
    {
        get
        {
            var (least, most) = Camera.RoomInBounds();
            return (_jolt.X == 0 || most.X - least.X < 1) && (_jolt.Y == 0 || most.Y - least.Y < 1);
        }
    }

    internal ShakeEffect Start(double duration, Vector2 intensity, bool force)
    {
        Guard.Finite(intensity, nameof(intensity));
        if (!MayBegin(duration, force))
            return this;
        return BeginWith(new(intensity, 0, duration, Decays: false));
    }

    internal ShakeEffect Add(float intensity, double duration)
    {
        if (!IsRunning)
            return Camera.IsRemoved ? this : BeginWith(new(new(intensity), 0, duration, Decays: true));

        _tremors.Add(new(new(intensity), Elapsed, duration, Decays: true));
        Duration = Math.Max(Duration, Elapsed + duration);
        return this;
    }

    // Each sixtieth of a second has its own jolt, whatever the frame rate.
    private protected override void Show(float share)
    {
        _random.Reseed(_seed + (long)(Elapsed / JoltLength + 1e-6));
        _jolt = share == 1
            ? default
            : new Vector2(_random.FloatBetween(-1, 1), _random.FloatBetween(-1, 1)) * Intensity() * Camera.Viewport.Size;
    }

    private protected override void Clear() => _jolt = default;

    private ShakeEffect BeginWith(Tremor first)
    {
        _tremors.Clear();
        _tremors.Add(first);
        _seed = (long)_seeds.NextBits();
        Begin(first.Duration, null);
        return this;
    }

    private Vector2 Intensity()
    {
        Vector2 steady = default;
        Vector2 dying = default;
        for (int i = _tremors.Count - 1; i >= 0; i--)
        {
            var tremor = _tremors[i];
            float left = tremor.Duration > 0 ? (float)(1 - (Elapsed - tremor.Start) / tremor.Duration) : 0;
            if (left <= 0)
                _tremors.RemoveAt(i);
            else if (tremor.Decays)
                dying += tremor.Intensity * (left * left);
            else
                steady = tremor.Intensity;
        }

        return steady + Vector2.Min(dying, new(MaxIntensity));
    }

    private readonly record struct Tremor(Vector2 Intensity, double Start, double Duration, bool Decays);
}

/// <summary>A pan, a zoom or a turn: takes one pair of a camera's numbers to another.</summary>
internal sealed class InterpolatedEffect(Camera camera, Action<Camera, Vector2, Vector2, float> show) : CameraEffect(camera)
{
    private Vector2 _from, _to;

    public InterpolatedEffect Start(Vector2 from, Vector2 to, double duration, Ease? ease, bool force)
    {
        if (!MayBegin(duration, force))
            return this;
        _from = from;
        _to = to;
        Begin(duration, ease);
        return this;
    }

    private protected override void Show(float share) => show(Camera, _from, _to, share);
}
