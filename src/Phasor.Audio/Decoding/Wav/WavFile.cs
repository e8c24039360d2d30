using static System.Buffers.Binary.BinaryPrimitives;

namespace Phasor.Audio;

/// <summary>The chunks of a WAV file.</summary>
internal sealed class WavFile
{
    public const int Integers = 1, MicrosoftAdpcm = 2, Floats = 3, ALaw = 6, MuLaw = 7, ImaAdpcm = 0x11;

    private const int Mp3 = 0x55, Extensible = 0xFFFE;

    private readonly ReadOnlyMemory<byte> _file;

    private WavFile(ReadOnlyMemory<byte> file)
    {
        _file = file;
        Format = FindChunk("fmt "u8, out _);
        if (Format.Length < 16)
            throw new InvalidDataException("The WAV's format chunk is missing or cut short.");

        // A program that writes to a pipe cannot go back to fill in the length, and leaves a huge one.
        Data = FindChunk("data"u8, out uint? stated);
        Damage = stated is null ? "The WAV has no data chunk. It may be cut short."
            : stated > Data.Length && stated < 0x7FFF_0000 ? $"The WAV is cut short: it has {Data.Length} of {stated} bytes of samples."
            : null;
    }

    public ReadOnlyMemory<byte> Format { get; }

    public ReadOnlyMemory<byte> Data { get; }

    public string? Damage { get; }

    public int Encoding => Field(0) == Extensible && Format.Length >= 26 ? Field(24) : Field(0);

    public int Channels => Field(2);

    public int SampleRate => ReadInt32LittleEndian(Format.Span[4..]);

    /// <summary>The length of a frame, or of a block of compressed ones.</summary>
    public int BlockBytes => Field(12);

    public int Bits => Field(14);

    public LoopPoints? Loop => LoopPoints.FromSampler(FindChunk("smpl"u8, out _).Span);

    /// <summary>How many frames a compressed file says it has, without what fills up its last block.</summary>
    public long StatedFrames => FindChunk("fact"u8, out _) is { Length: >= 4 } fact ? ReadUInt32LittleEndian(fact.Span) : 0;

    public static EncodedSound Read(ReadOnlyMemory<byte> file)
    {
        var wav = new WavFile(file);
        return (wav.Encoding, wav.Bits) switch
        {
            (Integers, 8 or 16 or 24 or 32) or (Floats, 32 or 64) or (ALaw or MuLaw, 8) => new PcmSound(wav),
            (MicrosoftAdpcm or ImaAdpcm, 4) => new AdpcmSound(wav),
            (Mp3, _) => EncodedSound.ParseMp3(wav.Data.ToArray(), 0) ?? throw new InvalidDataException("The WAV has no MP3 frames."),
            _ => throw new InvalidDataException(
                $"The WAV has encoding {wav.Encoding}{(wav.Encoding == 0x31 ? " (GSM)" : "")} with {wav.Bits} bits. "
                    + "Save it as PCM of 8, 16, 24 or 32 bits, as float, or as 4-bit ADPCM."),
        };
    }

    private int Field(int at) => ReadUInt16LittleEndian(Format.Span[at..]);

    private ReadOnlyMemory<byte> FindChunk(ReadOnlySpan<byte> name, out uint? statedLength)
    {
        for (long at = 12; at + 8 <= _file.Length;)
        {
            var chunk = _file[(int)at..];
            uint length = ReadUInt32LittleEndian(chunk.Span[4..]);
            if (chunk.Span.StartsWith(name))
            {
                statedLength = length;
                return chunk.Slice(8, (int)Math.Min(length, chunk.Length - 8));
            }

            at += 8L + length + (length & 1);
        }

        statedLength = null;
        return default;
    }
}
