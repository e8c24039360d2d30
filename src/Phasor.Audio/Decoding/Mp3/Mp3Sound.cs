using System.Buffers.Binary;
using NLayer;

namespace Phasor.Audio;

/// <summary>An MP3 file, indexed by frame. Where the encoder has noted the silence that it added, that is left out.</summary>
internal sealed class Mp3Sound : EncodedSound
{
    // Every Layer III decoder is this many frames of sound late.
    private const int DecoderDelay = 529;

    private readonly byte[] _file;
    private readonly List<int> _offsets = [];
    private readonly int _blockFrames;
    private readonly int _leadIn;

    public Mp3Sound(byte[] file)
    {
        _file = file;
        var frame = new Mp3Frame(file);
        int at = SkipTags(file);
        if (!frame.MoveTo(at))
            throw new InvalidDataException("No MP3 frame follows its tags. It is cut short, or not MPEG Layer III at a standard bit rate.");

        SampleRate = frame.SampleRate;
        Channels = frame.Channels;
        _blockFrames = frame.SampleCount;
        var xing = at + frame.FrameLength <= file.Length
            ? ReadXingHeader(file.AsSpan(at, frame.FrameLength)[(Mp3Frame.HeaderBytes + frame.SideInfoBytes)..])
            : null;
        for (at += xing is null ? 0 : frame.FrameLength; HasFrameAt(frame, at) && at + frame.FrameLength <= file.Length;)
        {
            _offsets.Add(at);
            at += frame.FrameLength;
        }

        Damage = HasFrameAt(frame, at) ? "The MP3 is cut short."
            : HasFramesAfter(frame, at) ? $"The MP3 is damaged, or changes its format, at byte {at}."
            : _offsets.Count < xing?.Blocks ? $"The MP3 is cut short: it has {_offsets.Count} of {xing?.Blocks} frames."
            : null;
        _leadIn = xing?.Delay + DecoderDelay ?? 0;
        int leadOut = Damage is null ? Math.Max(0, xing?.Padding - DecoderDelay ?? 0) : 0;
        Frames = (long)_offsets.Count * _blockFrames - _leadIn - leadOut;
    }

    public override SoundDecoder OpenAt(long frame)
    {
        // A frame overlaps the one before it and shares a filter with it, and each may keep its data in earlier frames' spare bytes.
        const int ReservoirBytes = 511;
        const int MaxOverheadBytes = 38;
        int first = Math.Max(0, (int)((frame + _leadIn) / _blockFrames) - 2);
        for (int spare = 0; first > 0 && spare < ReservoirBytes; first--)
            spare += Math.Max(1, _offsets[first] - _offsets[first - 1] - MaxOverheadBytes);
        return new Decoder(this, first, (frame + _leadIn - (long)first * _blockFrames) * Channels);
    }

    private static int SkipTags(ReadOnlySpan<byte> file)
    {
        var rest = file;
        while (rest.Length >= 10 && rest.StartsWith("ID3"u8))
        {
            int size = (rest[6] & 127) << 21 | (rest[7] & 127) << 14 | (rest[8] & 127) << 7 | rest[9] & 127;
            bool hasFooter = (rest[5] & 16) != 0;
            rest = rest[Math.Min(rest.Length, size + (hasFooter ? 20 : 10))..].TrimStart((byte)0);
        }

        return file.Length - rest.Length;
    }

    /// <summary>What an encoder writes in place of the first frame's sound: the Xing header, and LAME's addition to it.</summary>
    private static (int Blocks, int? Delay, int? Padding)? ReadXingHeader(ReadOnlySpan<byte> data)
    {
        if (data.Length < 12 || !(data.StartsWith("Xing"u8) || data.StartsWith("Info"u8)))
            return null;

        int flags = data[7];
        int blocks = (flags & 1) != 0 ? BinaryPrimitives.ReadInt32BigEndian(data[8..]) : 0;
        int lameAt = 8 + 4 * (flags & 1) + 4 * (flags >> 1 & 1) + 100 * (flags >> 2 & 1) + 4 * (flags >> 3 & 1);
        if (data.Length < lameAt + 24 || data[lameAt] == 0)
            return (blocks, null, null);

        var gaps = data[(lameAt + 21)..];
        return (blocks, gaps[0] << 4 | gaps[1] >> 4, (gaps[1] & 15) << 8 | gaps[2]);
    }

    private bool HasFrameAt(Mp3Frame frame, int at) => frame.MoveTo(at) && frame.SampleRate == SampleRate && frame.Channels == Channels;

    /// <summary>Tells a hole in the sound from the tags that may follow it: only sound has three frames in a row.</summary>
    private bool HasFramesAfter(Mp3Frame frame, int end)
    {
        for (int at = end; at < _file.Length; at++)
        {
            int found = 0;
            for (int next = at; found < 3 && frame.MoveTo(next); next += frame.FrameLength)
                found++;
            if (found == 3)
                return true;
        }

        return false;
    }

    private sealed class Decoder(Mp3Sound sound, int firstBlock, long samplesToSkip) : SoundDecoder(samplesToSkip)
    {
        private readonly MpegFrameDecoder _decoder = new();
        private readonly Mp3Frame _frame = new(sound._file);
        private readonly float[] _samples = new float[2 * 1152];
        private int _next = firstBlock;

        protected override ReadOnlyMemory<float> DecodeNext()
        {
            if (_next == sound._offsets.Count)
                return default;

            // A frame whose data lies before the start gives nothing, but still takes its time.
            _frame.MoveTo(sound._offsets[_next++]);
            _samples.AsSpan(_decoder.DecodeFrame(_frame, _samples, 0)).Clear();
            return _samples.AsMemory(0, sound._blockFrames * sound.Channels);
        }
    }
}
