using System.Collections.Immutable;
using System.Numerics;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Phasor.Audio;

/// <summary>A FLAC file (RFC 9639), indexed by block as far as those match their checksums.</summary>
internal sealed class FlacSound : EncodedSound
{
    private const int StreamInfo = 0, Comments = 4;

    private static readonly ImmutableArray<ushort> ChecksumTable = [.. Enumerable.Range(0, 256).Select(ChecksumOfByte)];

    private readonly byte[] _file;
    private readonly int _bits;
    private readonly List<int> _offsets = [];
    private readonly List<long> _starts = [];

    /// <param name="file">The whole file.</param>
    /// <param name="at">Where its signature is.</param>
    public FlacSound(byte[] file, int at)
    {
        const string CutShort = "The FLAC file is cut short.";

        _file = file;
        long stated = 0;
        at += 4;
        for (bool isLast = false; !isLast;)
        {
            int length = at + 4 <= file.Length ? ReadInt32BigEndian(file.AsSpan(at)) & 0xFFFFFF : 0;
            var body = length <= file.Length - at - 4 ? file.AsSpan(at + 4, length) : throw new InvalidDataException(CutShort);
            isLast = file[at] >= 0x80;
            if ((file[at] & 0x7F) == Comments)
                Loop = LoopPoints.FromComments(body);
            if ((file[at] & 0x7F) == StreamInfo)
            {
                var info = new BitReader(body) { Position = 80 };
                SampleRate = info.Read(20);
                Channels = info.Read(3) + 1;
                _bits = info.Read(5) + 1;
                stated = (long)info.Read(4) << 32 | (uint)info.Read(32);
            }

            at += 4 + length;
        }

        CheckFormat();
        while (ReadHeader(file.AsSpan(at)) is { } header && FindEnd(at, isLast: Frames + header.Frames == stated) is { } end)
        {
            _offsets.Add(at);
            _starts.Add(Frames);
            Frames += header.Frames;
            at = end;
        }

        _offsets.Add(at);
        if (stated > 0 ? Frames < stated : at < file.Length)
            Damage = $"The FLAC file is cut short or damaged after byte {at}.";
    }

    public override SoundDecoder OpenAt(long frame)
    {
        int found = _starts.BinarySearch(frame);
        int block = found >= 0 ? found : ~found - 1;
        return new Decoder(this, block, (frame - _starts[block]) * Channels);
    }

    private static ushort ChecksumOfByte(int value)
    {
        int sum = value << 8;
        for (int bit = 0; bit < 8; bit++)
            sum = sum << 1 ^ (sum >> 15 & 1) * 0x8005;
        return (ushort)sum;
    }

    private static (int Frames, int Stereo, int Length)? ReadHeader(ReadOnlySpan<byte> block)
    {
        if (block is not [0xFF, 0xF8 or 0xF9, >= 0x10, _, _, ..])
            return null;

        // The block's number is coded as UTF-8 is.
        int sizeCode = block[2] >> 4;
        int rateCode = block[2] & 15;
        var bits = new BitReader(block) { Position = 8 * (4 + Math.Max(1, BitOperations.LeadingZeroCount(~((uint)block[4] << 24)))) };
        int frames = sizeCode switch
        {
            1 => 192,
            < 6 => 144 << sizeCode,
            6 => bits.Read(8) + 1,
            7 => bits.Read(16) + 1,
            _ => 1 << sizeCode,
        };
        int length = bits.Position / 8 + (rateCode == 12 ? 1 : rateCode is 13 or 14 ? 2 : 0) + 1;
        int sum = 0;
        foreach (byte next in block[..Math.Min(length, block.Length)])
        {
            sum ^= next;
            for (int bit = 0; bit < 8; bit++)
                sum = sum << 1 ^ (sum >> 7 & 1) * 0x107;
        }

        return sum == 0 && length < block.Length ? (frames, block[3] >> 4, length) : null;
    }

    /// <summary>A block does not give its length. It ends where its checksum holds and another begins, or a tag.</summary>
    private int? FindEnd(int start, bool isLast)
    {
        int? end = null;
        ushort sum = 0;
        for (int at = start; at < _file.Length;)
        {
            sum = (ushort)(sum << 8 ^ ChecksumTable[sum >> 8 ^ _file[at++]]);
            if (sum != 0)
                continue;
            if (at == _file.Length || (!isLast && ReadHeader(_file.AsSpan(at)) is not null))
                return at;
            end = isLast ? at : null;
        }

        return end;
    }

    private sealed class Decoder(FlacSound sound, int firstBlock, long samplesToSkip) : SoundDecoder(samplesToSkip)
    {
        private const int LeftAndSide = 8, SideAndRight = 9, MidAndSide = 10;

        private long[] _whole = [];
        private float[] _samples = [];
        private int _next = firstBlock;

        protected override ReadOnlyMemory<float> DecodeNext()
        {
            if (_next == sound._starts.Count)
                return default;

            var block = sound._file.AsSpan(sound._offsets[_next]..sound._offsets[++_next]);
            var (frames, stereo, length) = ReadHeader(block)!.Value;
            int count = frames * sound.Channels;
            if (stereo > MidAndSide || (stereo >= LeftAndSide ? 2 : stereo + 1) != sound.Channels)
                throw new InvalidDataException("A block has other channels than the file.");
            if (_samples.Length < count)
            {
                _whole = new long[count];
                _samples = new float[count];
            }

            var bits = new BitReader(block[length..]);
            for (int channel = 0; channel < sound.Channels; channel++)
            {
                bool isSide = stereo >= LeftAndSide && channel == (stereo == SideAndRight ? 0 : 1);
                FlacChannel.Read(ref bits, sound._bits + (isSide ? 1 : 0), _whole.AsSpan(channel * frames, frames));
            }

            float scale = 1f / (1L << (sound._bits - 1));
            for (int i = 0; i < frames; i++)
            {
                var (left, right) = Separate(stereo, _whole[i], _whole[count - frames + i]);
                _samples[i * sound.Channels] = left * scale;
                _samples[(i + 1) * sound.Channels - 1] = right * scale;
            }

            return _samples.AsMemory(0, count);
        }

        private static (long Left, long Right) Separate(int stereo, long first, long second) => stereo switch
        {
            LeftAndSide => (first, first - second),
            SideAndRight => (first + second, second),
            MidAndSide => (first + ((second + 1) >> 1), first - (second >> 1)),
            _ => (first, second),
        };
    }
}
