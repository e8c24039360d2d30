using System.Collections.Immutable;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Phasor.Audio;

/// <summary>The packets of one stream in an Ogg file, as far as its pages are whole, in order and match their checksums.</summary>
internal sealed class OggPackets
{
    private const int HeaderBytes = 27;
    private const int ChecksumAt = 22;
    private const int LastPageFlag = 4;

    private static readonly ImmutableArray<uint> ChecksumTable = [.. Enumerable.Range(0, 256).Select(ChecksumOfByte)];

    private readonly Memory<byte> _bodies;
    private readonly List<int> _bounds = [0];
    private int _length;

    /// <param name="file">The whole file.</param>
    /// <param name="start">Where the stream's first page is.</param>
    /// <param name="buffer">As long as the file. The packets are kept in the stretch of it that their pages take in the file.</param>
    public OggPackets(byte[] file, int start, byte[] buffer)
    {
        _bodies = buffer.AsMemory(start);
        Damage = ReadPages(file, start);
    }

    public int Count => _bounds.Count - 1;

    /// <summary>The frames up to the end of the last good page, as that page states them.</summary>
    public long LastGranule { get; private set; }

    /// <summary>The last packet of the first page of sound and that page's frames, unless it is also the last page.</summary>
    public (int Packet, long Granule)? FirstAudioPage { get; private set; }

    public string? Damage { get; }

    /// <summary>Where in the file the next stream of a chain starts, if one does.</summary>
    public int? NextLink { get; private set; }

    // The capture pattern, the version, and the flag of a stream's first page.
    private static ReadOnlySpan<byte> FirstPageStart => "OggS\0\u0002"u8;

    public ReadOnlyMemory<byte> this[int index] => _bodies[_bounds[index].._bounds[index + 1]];

    private static uint ChecksumOfByte(int value)
    {
        uint sum = (uint)value << 24;
        for (int bit = 0; bit < 8; bit++)
            sum = sum << 1 ^ (sum >> 31) * 0x04C11DB7;
        return sum;
    }

    private static uint Checksum(ReadOnlySpan<byte> page)
    {
        uint sum = 0;
        for (int i = 0; i < page.Length; i++)
            sum = sum << 8 ^ ChecksumTable[(int)(sum >> 24) ^ (i is >= ChecksumAt and < ChecksumAt + 4 ? 0 : page[i])];
        return sum;
    }

    private string? ReadPages(ReadOnlySpan<byte> file, int start)
    {
        const string CutShort = "The Ogg file is cut short.";
        (uint Serial, uint Number)? expected = null;
        for (int at = start; ;)
        {
            var rest = file[at..];
            if (rest.Length < HeaderBytes || rest.Length < HeaderBytes + rest[HeaderBytes - 1])
                return CutShort;
            if (!rest.StartsWith("OggS"u8))
                return $"The Ogg file is damaged: no page starts at byte {at}.";

            var segments = rest.Slice(HeaderBytes, rest[HeaderBytes - 1]);
            int bodyAt = HeaderBytes + segments.Length;
            int size = bodyAt;
            foreach (byte segment in segments)
                size += segment;
            if (size > rest.Length)
                return CutShort;
            if (Checksum(rest[..size]) != ReadUInt32LittleEndian(rest[ChecksumAt..]))
                return $"The Ogg file is damaged: the page at byte {at} does not match its checksum.";

            (uint Serial, uint Number) page = (ReadUInt32LittleEndian(rest[14..]), ReadUInt32LittleEndian(rest[18..]));
            // A Skeleton stream only describes the others.
            if (!rest[bodyAt..].StartsWith("fishead\0"u8))
                expected ??= page;
            if (page.Serial == expected?.Serial)
            {
                if (page != expected)
                    return $"The Ogg file is damaged: a page is missing before byte {at}.";

                expected = (page.Serial, page.Number + 1);
                Append(segments, rest[bodyAt..size]);
                long granule = ReadInt64LittleEndian(rest[6..]);
                LastGranule = Math.Max(LastGranule, granule);

                // A count that later goes down was wrong, and says nothing of where the sound starts.
                if (granule >= 0 && granule < FirstAudioPage?.Granule)
                    FirstAudioPage = (-1, 0);
                if ((rest[5] & LastPageFlag) != 0)
                {
                    int next = rest[size..].IndexOf(FirstPageStart);
                    NextLink = next < 0 ? null : at + size + next;
                    return null;
                }

                if (Count > 0 && Count > (this[0].Span.StartsWith("OpusHead"u8) ? OpusSound.HeaderPackets : VorbisSound.HeaderPackets))
                    FirstAudioPage ??= (Count - 1, LastGranule);
            }

            at += size;
        }
    }

    private void Append(ReadOnlySpan<byte> segments, ReadOnlySpan<byte> body)
    {
        body.CopyTo(_bodies.Span[_length..]);
        foreach (byte segment in segments)
        {
            _length += segment;
            if (segment < byte.MaxValue)
                _bounds.Add(_length);
        }
    }
}
