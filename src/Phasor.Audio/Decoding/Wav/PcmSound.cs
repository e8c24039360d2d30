using static System.Buffers.Binary.BinaryPrimitives;

namespace Phasor.Audio;

/// <summary>Samples that each stand alone: integers, floats, or the A-law and mu-law bytes of ITU-T G.711.</summary>
internal sealed class PcmSound : EncodedSound
{
    private readonly ReadOnlyMemory<byte> _data;
    private readonly int _sampleBytes;
    private readonly int _encoding;

    public PcmSound(WavFile wav)
    {
        Channels = wav.Channels;
        SampleRate = wav.SampleRate;
        CheckFormat();
        _sampleBytes = wav.Bits / 8;
        _encoding = wav.Encoding;
        if (wav.BlockBytes != _sampleBytes * Channels)
        {
            throw new InvalidDataException(
                $"The WAV is damaged: {Channels} channels of {wav.Bits} bits do not take {wav.BlockBytes} bytes.");
        }

        _data = wav.Data;
        Frames = _data.Length / wav.BlockBytes;
        Damage = wav.Damage;
        Loop = wav.Loop;
    }

    /// <summary>Makes the 16-bit copy of a sound.</summary>
    public PcmSound(EncodedSound original, byte[] samples)
    {
        _data = samples;
        _sampleBytes = 2;
        Channels = original.Channels;
        SampleRate = original.SampleRate;
        Frames = original.Frames;
        Damage = original.Damage;
        Loop = original.Loop;
    }

    public override SoundDecoder OpenAt(long frame) => new Decoder(this, (int)(frame * Channels));

    // Both laws are a sign, three bits of exponent and four of mantissa, with some of the bits inverted.
    private static int FromMuLaw(int code) => (((2 * (code & 15) + 33) << (code >> 4 & 7)) - 33) * ((code & 128) == 0 ? 4 : -4);

    private static int FromALaw(int code) =>
        ((code & 0x70) == 0 ? 2 * (code & 15) + 1 : (2 * (code & 15) + 33) << ((code >> 4 & 7) - 1)) * ((code & 128) == 0 ? -8 : 8);

    private float Sample(ReadOnlySpan<byte> bytes) => _sampleBytes switch
    {
        1 when _encoding == WavFile.MuLaw => FromMuLaw(~bytes[0]) / 32768f,
        1 when _encoding == WavFile.ALaw => FromALaw(bytes[0] ^ 0x55) / 32768f,
        1 => (bytes[0] - 128) / 128f,
        2 => ReadInt16LittleEndian(bytes) / 32768f,
        3 => (bytes[0] | bytes[1] << 8 | (sbyte)bytes[2] << 16) / 8388608f,
        4 => _encoding == WavFile.Floats ? ReadSingleLittleEndian(bytes) : ReadInt32LittleEndian(bytes) / 2147483648f,
        _ => (float)ReadDoubleLittleEndian(bytes),
    };

    private sealed class Decoder(PcmSound sound, int firstSample) : SoundDecoder(0)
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
