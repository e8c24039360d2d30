using System.Runtime.CompilerServices;

namespace Phasor.Audio;

/// <summary>The mixer's side of one run of a sound. It fades over every edge, so that nothing it is told can make it click.</summary>
internal struct Voice
{
    // In frames of the mix. The attack is short enough to leave a drum its edge.
    private const float AttackFrames = 96, ReleaseFrames = 256;

    // How long a stream's start is put off for its decoder, before it is given up to stay in time.
    private const int MostBlocksWaited = Mixer.Rate / 10 / Mixer.BlockFrames;

    // After a stall, a one-shot shorter than this many milliseconds is better finished early than partly repeated.
    private const double ShortSound = 3000;

    private VoiceOrder _order;
    private DriftControl _drift;
    private Glide _left, _right, _step;
    private double _position;
    private float _envelope, _lastLeft, _lastRight;
    private int _blocksWaited;
    private bool _isDropped, _wantsJump;

    public Voice(in VoiceOrder order)
    {
        _order = order;
        _left = new(order.Left);
        _right = new(order.Right);
        _step = new(WantedStep);

        // A new sound is heard from its very start. One that began while no device was reading is joined where it is.
        _position = order.TimeFor(order.Position - order.Origin) <= DriftControl.JumpBeyond ? order.Origin : Math.Floor(order.Position);
    }

    public readonly long Id => _order.Id;

    public readonly bool IsOver => _isDropped && (_position >= _order.End || (_envelope == 0 && !_order.IsCompleted));

    private readonly double WantedStep => _order.Speed * _order.Data.SampleRate / Mixer.Rate * _drift.Nudge;

    /// <summary>The game no longer lists it. It fades out, unless it completed and has only its tail left.</summary>
    public void Drop() => _isDropped = true;

    /// <param name="order">The newest.</param>
    /// <param name="clockHasMoved">Whether its position is news. While the game stalls it is not, and the voice plays on.</param>
    public void Follow(in VoiceOrder order, bool clockHasMoved)
    {
        _order = order;
        _wantsJump &= !order.IsCompleted;
        if (!clockHasMoved || order.IsCompleted || order.IsHeld || _position >= order.End)
            return;

        double lag = order.TimeFor(order.Position - _position);
        if (Math.Abs(lag) <= DriftControl.JumpBeyond)
            _drift.Observe(lag);
        else
            _wantsJump = lag > 0 || order.TimeFor(order.End) > ShortSound;
    }

    public void AddTo(Span<float> block, ClipSampler sampler)
    {
        if (_wantsJump && _envelope == 0)
        {
            _position = Math.Floor(_order.Position);
            _drift = default;
            _wantsJump = false;
            _blocksWaited = 0;
        }

        bool isWanted = !_order.IsHeld && !_wantsJump && (!_isDropped || _order.IsCompleted);
        if (_envelope == 0 && (!isWanted || _position >= _order.End))
        {
            _left = new(_order.Left);
            _right = new(_order.Right);
            return;
        }

        double step = _step.Value;
        double stepChange = _step.MoveTowards(WantedStep);
        if (_position < _order.End && sampler.TryRead(_order, _position, step, stepChange))
        {
            Mix(block, sampler.Left, sampler.Right, step, isWanted ? 1 / AttackFrames : -1 / ReleaseFrames);
            _blocksWaited = MostBlocksWaited;
        }
        else
        {
            DieAway(block);
            if (_blocksWaited < MostBlocksWaited)
            {
                _blocksWaited++;
                return;
            }
        }

        _position += Mixer.BlockFrames * (step + stepChange * (Mixer.BlockFrames - 1) / 2);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Mix(Span<float> block, ReadOnlySpan<float> left, ReadOnlySpan<float> right, double step, float envelopeChange)
    {
        float leftGain = (float)_left.Value;
        float leftChange = (float)_left.MoveTowards(_order.Left);
        float rightGain = (float)_right.Value;
        float rightChange = (float)_right.MoveTowards(_order.Right);

        // A file or a marker may end far from zero.
        float framesLeft = (float)((_order.End - _position) / step);
        float envelope = _envelope;
        float lastLeft = 0;
        float lastRight = 0;
        for (int i = 0; i < left.Length; i++)
        {
            envelope = Math.Clamp(envelope + envelopeChange, 0, 1);
            float level = envelope * Math.Clamp((framesLeft - i - 1) * (1 / AttackFrames), 0, 1);
            block[2 * i] += lastLeft = left[i] * level * (leftGain + leftChange * i);
            block[2 * i + 1] += lastRight = right[i] * level * (rightGain + rightChange * i);
        }

        _envelope = envelope;
        _lastLeft = lastLeft;
        _lastRight = lastRight;
    }

    /// <summary>With no samples left to fade, the last one is led back to zero.</summary>
    private void DieAway(Span<float> block)
    {
        for (int i = 0; i < Mixer.BlockFrames; i++)
        {
            float level = 1 - (i + 1f) / Mixer.BlockFrames;
            block[2 * i] += _lastLeft * level;
            block[2 * i + 1] += _lastRight * level;
        }

        _envelope = 0;
        _lastLeft = 0;
        _lastRight = 0;
    }
}
