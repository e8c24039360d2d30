using System.Runtime.InteropServices;
using Phasor.Platform;

namespace Phasor.Audio;

/// <summary>The game thread's end of the mixer: it keeps the device open, and publishes a snapshot in each frame.</summary>
internal sealed class AudioOutput(Game game)
{
    private const double RetryInterval = 1000;

    // Completed sounds stay on the snapshot for a while, or one shorter than the device's buffer might never be seen.
    private const double TailTime = 2 * DriftCorrector.ResyncThreshold;

    private readonly List<VoiceState> _tails = new(VoiceAllocator.VoiceLimit);
    private AudioDevice? _device;
    private Mixer? _mixer;
    private bool _isHeard;
    private double _clock;
    private double _nextTry;

    /// <summary>Opens the game's device, unless it is open or has just refused.</summary>
    public void Connect()
    {
        if (_device != game.AudioDevice)
        {
            Disconnect();
            _device = game.AudioDevice;
            _nextTry = 0;
        }

        if (_device is not { IsOpen: false } || _clock < _nextTry)
            return;

        _nextTry = _clock + RetryInterval;
        _mixer ??= new();
        _device.Open(_mixer);
    }

    public Mixer ConnectToCaller()
    {
        if (game.AudioDevice is not null)
            throw new InvalidOperationException("The game's audio device takes the mix. Set Game.AudioDevice to null first.");

        Connect();
        _mixer ??= new();
        return _mixer;
    }

    public void Disconnect()
    {
        _device?.Close();
        foreach (var tail in _tails)
            tail.Stream?.Close();
        _tails.Clear();
        _device = null;
        _mixer = null;
    }

    public void Advance(double delta)
    {
        _clock += delta;
        for (int i = _tails.Count - 1; i >= 0; i--)
        {
            ref var tail = ref CollectionsMarshal.AsSpan(_tails)[i];
            tail.Advance(delta);
            if (tail.TimeFor(tail.Position - tail.End) > TailTime)
                RemoveTail(i);
        }
    }

    /// <summary>Takes over a sound that has completed, and its stream.</summary>
    public void AdoptTail(ref VoiceState state)
    {
        if (game.AudioDevice is null && _mixer is null)
            return;

        if (_tails.Count == VoiceAllocator.VoiceLimit)
            RemoveTail(0);
        _tails.Add(state with { IsCompleted = true, IsSuspended = false });
        state.Stream = null;
    }

    public void BeginSnapshot()
    {
        _isHeard = _mixer is not null && _device is not { IsOpen: false };
        _mixer?.Snapshots.Back.Begin(_clock);
    }

    public void Send(SoundBus bus) => _mixer?.Snapshots.Back.Buses.Add(bus.State);

    public void Send(ref VoiceState state)
    {
        if (!_isHeard)
            return;

        bool inBackground = _device is not null && game.DecodeMode == DecodeMode.Threaded;
        if (state.Data.File is not null && state.Stream?.IsInBackground != inBackground)
        {
            state.Stream?.Close();
            state.Stream = new(state, inBackground);
        }

        _mixer!.Snapshots.Back.Add(state);
    }

    public void PublishSnapshot()
    {
        foreach (ref var tail in CollectionsMarshal.AsSpan(_tails))
            Send(ref tail);
        _mixer?.Snapshots.Publish();
    }

    private void RemoveTail(int index)
    {
        _tails[index].Stream?.Close();
        _tails.RemoveAt(index);
    }
}
