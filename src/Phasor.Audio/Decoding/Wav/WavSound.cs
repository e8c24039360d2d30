using static System.Buffers.Binary.BinaryPrimitives;

namespace Phasor.Audio;

/// <summary>A WAV file of integer or float PCM.</summary>
internal sealed class WavSound : EncodedSound
{
    private const int Integers = 1;
    private const int Floats = 3;
    private const int Extensible = 0xFFFE;

    private readonly ReadOnlyMemory<byte> _data;
    private readonly int _sampleBytes;
    private readonly bool _isFloat;

    public WavSound(byte[] file)
    {
        if (file.Length < 12 || !file.AsSpan(8).StartsWith("WAVE"u8))
            throw new InvalidDataException("It is a RIFF file, but not a WAV, or it is cut short.");

        var format = FindChunk(file, "fmt "u8, out _).Span;
        if (format.Length < 16)
            throw new InvalidDataException("The WAV's format chunk is missing or cut short.");

        int encoding = ReadUInt16LittleEndian(format);
        int bits = ReadUInt16LittleEndian(format[14..]);
        if (encoding == Extensible && format.Length >= 26)
            encoding = ReadUInt16LittleEndian(format[24..]);
        if ((encoding, bits) is not ((Integers, 8 or 16 or 24 or 32) or (Floats, 32 or 64)))
        {
            throw new InvalidDataException(
                $"The WAV has encoding {encoding} with {bits} bits. Save it as PCM of 8, 16, 24 or 32 bits, or as float.");
        }

        Channels = ReadUInt16LittleEndian(format[2..]);
        SampleRate = ReadInt32LittleEndian(format[4..]);
        CheckFormat();
        _sampleBytes = bits / 8;
        _isFloat = encoding == Floats;
        ushort frameBytes = ReadUInt16LittleEndian(format[12..]);
        if (frameBytes != _sampleBytes * Channels)
            throw new InvalidDataException($"The WAV is damaged: {Channels} channels of {bits} bits do not take {frameBytes} bytes.");

        _data = FindChunk(file, "data"u8, out uint? stated);
        Frames = _data.Length / frameBytes;

        // A program that writes to a pipe cannot go back to fill in the length, and leaves a huge one.
        Damage = stated is null ? "The WAV has no data chunk. It may be cut short."
            : stated > _data.Length && stated < 0x7FFF_0000 ? $"The WAV is cut short: it has {_data.Length} of {stated} bytes of samples."
            : null;
    }

    public override SoundDecoder OpenAt(long frame) => new Decoder(this, (int)(frame * Channels));

    private static ReadOnlyMemory<byte> FindChunk(byte[] file, ReadOnlySpan<byte> name, out uint? statedLength)
    {
        for (long at = 12; at + 8 <= file.Length;)
        {
            uint length = ReadUInt32LittleEndian(file.AsSpan((int)at + 4));
            if (file.AsSpan((int)at).StartsWith(name))
            {
                statedLength = length;
                return file.AsMemory((int)at + 8, (int)Math.Min(length, file.Length - at - 8));
            }

            at += 8L + length + (length & 1);
        }

        statedLength = null;
        return default;
    }

    private float Sample(ReadOnlySpan<byte> bytes) => _sampleBytes switch
    {
        1 => (bytes[0] - 128) / 128f,
        2 => ReadInt16LittleEndian(bytes) / 32768f,
        3 => (bytes[0] | bytes[1] << 8 | (sbyte)bytes[2] << 16) / 8388608f,
        4 => _isFloat ? ReadSingleLittleEndian(bytes) : ReadInt32LittleEndian(bytes) / 2147483648f,
        _ => (float)ReadDoubleLittleEndian(bytes),
    };

    private sealed class Decoder(WavSound sound, int firstSample) : SoundDecoder(0)
    {
        private readonly float[] _samples = new float[2048];
        private ReadOnlyMemory<byte> _rest = sound._data[(firstSample * sound._sampleBytes)..];

        protected override ReadOnlyMemory<float> DecodeNext()
        {
            var bytes = _rest.Span;
            int size = sound._sampleBytes;
            int count = Math.Min(_samples.Length, bytes.Length / size);
            for (int i = 0; i < count; i++)
                _samples[i] = sound.Sample(bytes[(i * size)..]);
            _rest = _rest[(count * size)..];
            return _samples.AsMemory(0, count);
        }
    }
}
