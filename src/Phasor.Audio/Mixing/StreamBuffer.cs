namespace Phasor.Audio;

/// <summary>
/// Decodes a streamed sound ahead of the mixer, in numbered blocks. The mixer says which block it is at and takes what is there,
/// so it never waits, and a jump needs no handshake. Loops are unrolled here, which makes them gapless.
/// </summary>
internal sealed class StreamBuffer
{
    private const int BlockFrames = 2048;
    private const int Slots = 32;
    private const int PollMilliseconds = 10;

    private readonly EncodedSound _file;
    private readonly VoiceState _part;
    private readonly float[] _samples;
    private readonly long[] _blockInSlot = new long[Slots];
    private SoundDecoder? _decoder;
    private long _decoderFrame;
    private long _wantedBlock;
    private volatile bool _isClosed;
    private volatile string? _fault;

    /// <param name="state">What to decode, and from where.</param>
    /// <param name="inBackground">False decodes inside <see cref="TryCopy"/>, for a reader that has no deadline.</param>
    public StreamBuffer(in VoiceState state, bool inBackground)
    {
        _file = state.Data.File!;
        _part = state;
        IsInBackground = inBackground;
        _samples = new float[Slots * BlockFrames * _file.Channels];
        _wantedBlock = (long)Math.Max(0, state.Origin - Resampler.Radius) / BlockFrames;
        Array.Fill(_blockInSlot, -1);

        // Not the thread pool, which loading can keep busy for longer than the buffer lasts.
        if (inBackground)
            new Thread(DecodeAhead) { IsBackground = true, Name = "Phasor audio stream" }.Start();
    }

    public bool IsInBackground { get; }

    /// <summary>Why the codec first gave up on a block, if it has. Such a block is silent.</summary>
    public string? Fault => _fault;

    /// <summary>Ends the decoding. What has been decoded can still be read.</summary>
    public void Close() => _isClosed = true;

    /// <summary>Copies interleaved frames, or returns false if they are not ready.</summary>
    public bool TryCopy(long from, Span<float> samples)
    {
        Volatile.Write(ref _wantedBlock, from / BlockFrames);
        while (!samples.IsEmpty)
        {
            var (block, offset) = Math.DivRem(from, BlockFrames);
            if (!IsInBackground && !Holds(block))
                Decode(block);
            if (!Holds(block))
                return false;

            var ready = SlotOf(block)[((int)offset * _file.Channels)..];
            int count = Math.Min(ready.Length, samples.Length);
            ready[..count].CopyTo(samples);

            // Just after a jump, the decoder may have been putting another block in this slot.
            Interlocked.MemoryBarrier();
            if (!Holds(block))
                return false;
            samples = samples[count..];
            from += count / _file.Channels;
        }

        return true;
    }

    private bool Holds(long block) => Volatile.Read(ref _blockInSlot[block % Slots]) == block;

    private Span<float> SlotOf(long block) =>
        _samples.AsSpan((int)(block % Slots) * BlockFrames * _file.Channels, BlockFrames * _file.Channels);

    private void DecodeAhead()
    {
        while (!_isClosed)
        {
            long block = Volatile.Read(ref _wantedBlock);
            long limit = block + Slots - 1;
            while (block < limit && Holds(block))
                block++;
            if (block < limit)
                Decode(block);
            else
                Thread.Sleep(PollMilliseconds);
        }
    }

    private void Decode(long block)
    {
        Interlocked.Exchange(ref _blockInSlot[block % Slots], -1);
        var slot = SlotOf(block);
        long from = _part.FrameAt(block * BlockFrames);
        long period = (_part.Length - _part.Intro) * _file.Channels;
        int decoded = (int)Math.Min(slot.Length, period + Math.Max(0, _part.Intro - from) * _file.Channels);
        try
        {
            ReadLooped(from, slot[..decoded]);
        }
        catch (InvalidDataException e)
        {
            _fault ??= e.Message;
            _decoder = null;
            slot.Clear();
        }

        // A loop that is shorter than a block is not worth a new decoder each time round.
        for (int i = decoded; i < slot.Length; i++)
            slot[i] = slot[i - (int)period];
        Volatile.Write(ref _blockInSlot[block % Slots], block);
    }

    private void ReadLooped(long from, Span<float> samples)
    {
        for (long at = from; !samples.IsEmpty; at = _part.Intro)
        {
            if (_decoder is null || _decoderFrame != at)
                _decoder = _file.OpenAt(_part.First + at);
            int frames = (int)Math.Min(samples.Length / _file.Channels, _part.Length - at);
            _decoder.Read(samples[..(frames * _file.Channels)]);
            _decoderFrame = at + frames;
            samples = samples[(frames * _file.Channels)..];
        }
    }
}
