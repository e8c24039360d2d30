using System.Runtime.CompilerServices;

namespace Phasor.Audio;

/// <summary>The mixer's side of one run of a sound. It fades over every edge, so that nothing it is told can make it click.</summary>
internal struct Voice
{
    // In frames of the mix. The attack is short enough to leave a drum its edge.
    private const float AttackFrames = 96;
    private const float ReleaseFrames = 256;

    // How long a stream's start is put off for its decoder, before it is given up to stay in time.
    private const int MaxBlocksWaited = Mixer.Rate / 10 / Mixer.BlockFrames;

    // After a stall, a one-shot shorter than this many milliseconds is better finished early than partly repeated.
    private const double ShortSound = 3000;

    private VoiceState _state;
    private DriftCorrector _drift;
    private Ramp _left;
    private Ramp _right;
    private Ramp _step;
    private double _position;
    private float _envelope;
    private float _lastLeft;
    private float _lastRight;
    private int _blocksWaited;
    private bool _isDropped;
    private bool _needsResync;

    public Voice(in VoiceState state)
    {
        _state = state;
        _left = new(state.Left);
        _right = new(state.Right);
        _step = new(WantedStep);

        // A new sound is heard from its very start. One that began while no device was reading is joined where it is.
        bool isNew = state.TimeFor(state.Position - state.Origin) <= DriftCorrector.ResyncThreshold;
        _position = isNew ? state.Origin : Math.Floor(state.Position);
    }

    public readonly long Id => _state.Id;

    public readonly bool IsOver => _isDropped && (_position >= _state.End || (_envelope == 0 && !_state.IsCompleted));

    private readonly bool IsSilent => _left.Value == 0 && _right.Value == 0 && _state.Left == 0 && _state.Right == 0;

    private readonly double WantedStep => _state.Speed * _state.Data.SampleRate / Mixer.Rate * _drift.SpeedFactor;

    /// <summary>The game no longer lists it. It fades out, unless it completed and has only its tail left.</summary>
    public void Drop() => _isDropped = true;

    /// <param name="state">The newest.</param>
    /// <param name="clockHasMoved">Whether its position is news. While the game stalls it is not, and the voice plays on.</param>
    public void Update(in VoiceState state, bool clockHasMoved)
    {
        _state = state;
        _needsResync &= !state.IsCompleted;
        if (!clockHasMoved || state.IsCompleted || state.IsSuspended || _position >= state.End)
            return;

        double lag = state.TimeFor(state.Position - _position);
        if (Math.Abs(lag) <= DriftCorrector.ResyncThreshold)
            _drift.Observe(lag);
        else
            _needsResync = lag > 0 || state.TimeFor(state.End) > ShortSound;
    }

    public void AddToItsBus(ClipSampler sampler)
    {
        Span<float> block = _state.Channel.Block;
        if (_needsResync && _envelope == 0)
        {
            _position = Math.Floor(_state.Position);
            _drift = default;
            _needsResync = false;
            _blocksWaited = 0;
        }

        bool isWanted = !_state.IsSuspended && !_needsResync && (!_isDropped || _state.IsCompleted);
        if (_envelope == 0 && (!isWanted || _position >= _state.End))
        {
            _left = new(_state.Left);
            _right = new(_state.Right);
            return;
        }

        double step = _step.Value;
        double stepChange = _step.MoveTowards(WantedStep);
        if (isWanted && IsSilent && _state.Stream is null)
        {
            // It only keeps its place. A stream is still read, so that its decoder keeps up.
            _lastLeft = 0;
            _lastRight = 0;
        }
        else if (_position < _state.End && sampler.TryRead(_state, _position, step, stepChange))
        {
            Mix(block, sampler.Left, sampler.Right, step, isWanted ? 1 / AttackFrames : -1 / ReleaseFrames);
            _blocksWaited = MaxBlocksWaited;
        }
        else
        {
            Declick(block);
            if (_blocksWaited < MaxBlocksWaited)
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
        float leftChange = (float)_left.MoveTowards(_state.Left);
        float rightGain = (float)_right.Value;
        float rightChange = (float)_right.MoveTowards(_state.Right);

        // A file or a marker may end far from zero.
        float framesLeft = (float)((_state.End - _position) / step);
        float envelope = _envelope;
        float lastLeft = 0;
        float lastRight = 0;
        for (int i = 0; i < left.Length; i++)
        {
            envelope = Math.Clamp(envelope + envelopeChange, 0, 1);
            float level = envelope * Math.Clamp((framesLeft - i - 1) * (1 / AttackFrames), 0, 1);
            lastLeft = left[i] * level * (leftGain + leftChange * i);
            lastRight = right[i] * level * (rightGain + rightChange * i);
            block[2 * i] += lastLeft;
            block[2 * i + 1] += lastRight;
        }

        _envelope = envelope;
        _lastLeft = lastLeft;
        _lastRight = lastRight;
    }

    /// <summary>With no samples left to fade, the last one is led back to zero.</summary>
    private void Declick(Span<float> block)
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
