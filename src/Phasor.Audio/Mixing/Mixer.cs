using Phasor.Platform;

namespace Phasor.Audio;

/// <summary>Adds up the voices on the device's thread. It follows the game's snapshots, and tells the game nothing.</summary>
internal sealed class Mixer : AudioFeed
{
    public const int Rate = 48_000;
    public const int BlockFrames = 128;

    // After this many milliseconds of the game without a read, what the voices were doing is no longer worth fading from.
    private const double StaleAfter = 500;

    // Room for a full snapshot to fade out while another fades in.
    private readonly Voice[] _voices = new Voice[2 * MixSnapshot.Capacity];
    private readonly ClipSampler _sampler = new();
    private readonly Limiter _limiter = new();

    // One block is mixed ahead, for the limiter to see what is coming.
    private float[] _ready = new float[2 * BlockFrames];
    private float[] _ahead = new float[2 * BlockFrames];
    private List<BusState> _buses = [];
    private int _voiceCount;
    private int _unread;
    private bool _hasBlockAhead;
    private double _clock;

    public SnapshotBuffer Snapshots { get; } = new();

    public override int SampleRate => Rate;

    public override void Read(Span<float> samples)
    {
        if (Snapshots.TakeLatest() is { } snapshot)
            Update(snapshot);

        while (!samples.IsEmpty)
        {
            if (_unread == 0)
                PrepareBlock();
            int count = Math.Min(_unread, samples.Length);
            _ready.AsSpan(_ready.Length - _unread, count).CopyTo(samples);
            _unread -= count;
            samples = samples[count..];
        }
    }

    private void Update(MixSnapshot snapshot)
    {
        if (snapshot.Clock - _clock > StaleAfter)
        {
            Array.Clear(_voices, 0, _voiceCount);
            _voiceCount = 0;
            _unread = 0;
            _hasBlockAhead = false;
        }

        // The snapshot is this thread's until it takes the next.
        _buses = snapshot.Buses;
        foreach (var bus in _buses)
            bus.Channel.Gain = bus.Gain;

        var states = snapshot.Voices;
        Span<bool> hasVoice = stackalloc bool[states.Length];
        foreach (ref var voice in _voices.AsSpan(0, _voiceCount))
        {
            int index = 0;
            while (index < states.Length && states[index].Id != voice.Id)
                index++;
            if (index == states.Length)
            {
                voice.Drop();
                continue;
            }

            voice.Update(states[index], clockHasMoved: snapshot.Clock != _clock);
            hasVoice[index] = true;
        }

        for (int i = 0; i < states.Length && _voiceCount < _voices.Length; i++)
        {
            if (!hasVoice[i])
                _voices[_voiceCount++] = new(states[i]);
        }

        _clock = snapshot.Clock;
    }

    private void PrepareBlock()
    {
        if (!_hasBlockAhead)
            MixInto(_ahead);
        (_ready, _ahead) = (_ahead, _ready);
        _hasBlockAhead = true;
        _unread = _ready.Length;
        MixInto(_ahead);
        _limiter.Apply(_ready, _ahead);
    }

    private void MixInto(Span<float> block)
    {
        block.Clear();
        for (int i = _voiceCount - 1; i >= 0; i--)
        {
            _voices[i].AddToItsBus(_sampler);
            if (!_voices[i].IsOver)
                continue;

            _voiceCount--;
            _voices[i] = _voices[_voiceCount];
            _voices[_voiceCount] = default;
        }

        for (int i = _buses.Count - 1; i >= 0; i--)
            _buses[i].Channel.DrainInto(i == 0 ? block : _buses[0].Channel.Block, _buses[i].Effects);
    }
}
