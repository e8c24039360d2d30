using System.Runtime.InteropServices;
using Phasor.Platform;

namespace Phasor.Audio;

/// <summary>The game thread's end of the mixer: it keeps the device open, and writes the orders. With no mixer it does nothing.</summary>
internal sealed class AudioOutput(Game game)
{
    private const double RetryInterval = 1000;

    // Completed sounds stay on the sheet for a while, or one shorter than the device's buffer might never be seen.
    private const double TailTime = 2 * DriftControl.JumpBeyond;

    private readonly List<VoiceOrder> _tails = new(GameAudio.MostVoices);
    private AudioDevice? _device;
    private Mixer? _mixer;
    private double _clock, _nextTry;

    private bool IsHeard => _mixer is not null && _device is not { IsOpen: false };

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
        _device.Open(_mixer ??= new());
    }

    public Mixer ConnectToCaller()
    {
        if (game.AudioDevice is not null)
            throw new InvalidOperationException("The game's audio device takes the mix. Set Game.AudioDevice to null first.");

        Connect();
        return _mixer ??= new();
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
    public void AdoptTail(ref VoiceOrder order)
    {
        if (game.AudioDevice is null && _mixer is null)
            return;

        if (_tails.Count == GameAudio.MostVoices)
            RemoveTail(0);
        _tails.Add(order with { IsCompleted = true, IsHeld = false });
        order.Stream = null;
    }

    public void BeginSheet() => _mixer?.Orders.Draft.Begin(_clock);

    public void Send(ref VoiceOrder order)
    {
        if (!IsHeard)
            return;

        bool inBackground = _device is not null;
        if (order.Data.File is not null && order.Stream?.IsInBackground != inBackground)
        {
            order.Stream?.Close();
            order.Stream = new(order, inBackground);
        }

        _mixer!.Orders.Draft.Add(order);
    }

    public void PublishSheet()
    {
        foreach (ref var tail in CollectionsMarshal.AsSpan(_tails))
            Send(ref tail);
        _mixer?.Orders.Publish();
    }

    private void RemoveTail(int index)
    {
        _tails[index].Stream?.Close();
        _tails.RemoveAt(index);
    }
}
