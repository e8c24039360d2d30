using System.Buffers.Binary;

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
    private readonly int _freeLength;

    /// <param name="file">The whole file.</param>
    /// <param name="at">Where its first frame is.</param>
    public Mp3Sound(byte[] file, int at)
    {
        _file = file;
        var frame = new Mp3Frame(file);
        frame.MeasureFreeRate(at);
        _freeLength = frame.FreeLength;
        frame.MoveTo(at);
        SampleRate = frame.SampleRate;
        Channels = frame.Channels;
        _blockFrames = frame.SampleCount;
        var xing = at + frame.Length <= file.Length ? ReadXingHeader(frame.AfterSideInfo) : null;
        for (at += xing is null ? 0 : frame.Length; HasFrameAt(frame, at) && at + frame.Length <= file.Length;)
        {
            _offsets.Add(at);
            at += frame.Length;
        }

        Damage = HasFrameAt(frame, at) ? "The MP3 is cut short."
            : HasFramesAfter(frame, at) ? $"The MP3 is damaged, or changes its format, at byte {at}."
            : _offsets.Count < xing?.Blocks ? $"The MP3 is cut short: it has {_offsets.Count} of {xing?.Blocks} frames."
            : null;
        _leadIn = xing?.Delay + DecoderDelay ?? 0;
        int leadOut = Damage is null ? Math.Max(0, xing?.Padding - DecoderDelay ?? 0) : 0;
        Frames = (long)_offsets.Count * _blockFrames - _leadIn - leadOut;
    }

    /// <summary>Where the first frame is: at the end of the tags, or after some padding or the rest of a frame that was cut.</summary>
    public static int? FindStart(byte[] file, int tagsEnd)
    {
        const int MostJunk = 1 << 16;

        var frame = new Mp3Frame(file);
        frame.MeasureFreeRate(tagsEnd);
        for (int at = tagsEnd; at < Math.Min(file.Length, tagsEnd + MostJunk); at++)
        {
            if (frame.StartsRun(at))
                return at;
        }

        return frame.MoveTo(tagsEnd) ? tagsEnd : null;
    }

    public override SoundDecoder OpenAt(long frame)
    {
        // A frame overlaps the one before it and shares a filter with it, and each may keep its data in earlier frames' spare bytes.
        const int MaxOverheadBytes = 38;
        int first = Math.Max(0, (int)((frame + _leadIn) / _blockFrames) - 2);
        for (int spare = 0; first > 0 && spare < Mp3Decoder.ReservoirBytes; first--)
            spare += Math.Max(1, _offsets[first] - _offsets[first - 1] - MaxOverheadBytes);
        long skipped = (frame + _leadIn - (long)first * _blockFrames) * Channels;
        return new Mp3Decoder(new(_file) { FreeLength = _freeLength }, _offsets, first, skipped);
    }

    /// <summary>What an encoder writes in place of the first frame's sound: the Xing header, and LAME's addition to it.</summary>
    private static (int Blocks, int? Delay, int? Padding)? ReadXingHeader(ReadOnlySpan<byte> data)
    {
        // Fraunhofer's encoders write a header of their own.
        if (data.IndexOf("VBRI"u8) is 0 or 15 or 23)
            return (0, null, null);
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

    /// <summary>Tells a hole in the sound from the tags that may follow it.</summary>
    private bool HasFramesAfter(Mp3Frame frame, int end)
    {
        for (int at = end; at < _file.Length; at++)
        {
            if (frame.StartsRun(at))
                return true;
        }

        return false;
    }
}
