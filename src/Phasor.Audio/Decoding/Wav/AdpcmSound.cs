using static System.Buffers.Binary.BinaryPrimitives;

namespace Phasor.Audio;

/// <summary>A WAV of IMA or Microsoft ADPCM: blocks that start with whole samples, and go on with four bits for each.</summary>
internal sealed class AdpcmSound : EncodedSound
{
    private readonly ReadOnlyMemory<byte> _data;
    private readonly int _blockBytes;
    private readonly bool _isIma;

    public AdpcmSound(WavFile wav)
    {
        Channels = wav.Channels;
        SampleRate = wav.SampleRate;
        CheckFormat();
        _data = wav.Data;
        _blockBytes = wav.BlockBytes;
        _isIma = wav.Encoding == WavFile.ImaAdpcm;
        if (FramesIn(_blockBytes) == 0)
            throw new InvalidDataException($"The WAV is damaged: no block of ADPCM is as short as {_blockBytes} bytes.");

        // Some programs count samples in place of frames, or nothing, so the stated length may only cut the last block.
        long all = (long)(_data.Length / _blockBytes) * FramesIn(_blockBytes) + FramesIn(_data.Length % _blockBytes);
        long stated = wav.StatedFrames;
        Frames = stated > Math.Max(0, all - FramesIn(_blockBytes)) && stated < all ? stated : all;
        Damage = wav.Damage;
        Loop = wav.Loop;
    }

    private static ReadOnlySpan<short> ImaSteps =>
    [
        7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97, 107, 118, 130, 143,
        157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796, 876, 963, 1060, 1166, 1282, 1411, 1552,
        1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487,
        12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
    ];

    public override SoundDecoder OpenAt(long frame)
    {
        var (block, within) = Math.DivRem(frame, FramesIn(_blockBytes));
        return new Decoder(this, (int)block * _blockBytes, within * Channels);
    }

    private int FramesIn(int bytes) => _isIma
        ? Math.Max(0, bytes / (4 * Channels) * 8 - 7)
        : bytes < 7 * Channels ? 0 : 2 + (bytes - 7 * Channels) * 2 / Channels;

    // The channels take turns with four bytes each, the low half of a byte first.
    private void DecodeIma(ReadOnlySpan<byte> block, int channel, Span<float> samples)
    {
        int sample = ReadInt16LittleEndian(block[(4 * channel)..]);
        int step = Math.Min((int)block[4 * channel + 2], ImaSteps.Length - 1);
        samples[channel] = sample / 32768f;
        for (int i = 0; i < samples.Length / Channels - 1; i++)
        {
            int code = block[4 * ((i / 8 + 1) * Channels + channel) + i % 8 / 2] >> 4 * (i % 2);
            int size = code & 7;
            int change = (2 * size + 1) * ImaSteps[step] >> 3;
            sample = Math.Clamp((code & 8) == 0 ? sample + change : sample - change, short.MinValue, short.MaxValue);
            step = Math.Clamp(step + (size < 4 ? -1 : 2 * (size - 3)), 0, ImaSteps.Length - 1);
            samples[(i + 1) * Channels + channel] = sample / 32768f;
        }
    }

    // The channels take turns with half a byte each, the high half first.
    private void DecodeMicrosoft(ReadOnlySpan<byte> block, int channel, Span<float> samples)
    {
        ReadOnlySpan<short> allWeights = [256, 0, 512, -256, 0, 0, 192, 64, 240, 0, 460, -208, 392, -232];
        ReadOnlySpan<short> growth = [230, 230, 230, 230, 307, 409, 512, 614, 768];
        var weights = block[channel] < 7 ? allWeights[(2 * block[channel])..] : throw new InvalidDataException("A block has no predictor.");
        int step = ReadInt16LittleEndian(block[(Channels + 2 * channel)..]);
        int last = ReadInt16LittleEndian(block[(3 * Channels + 2 * channel)..]);
        int before = ReadInt16LittleEndian(block[(5 * Channels + 2 * channel)..]);
        samples[channel] = before / 32768f;
        samples[Channels + channel] = last / 32768f;
        for (int i = channel; i + 2 * Channels < samples.Length; i += Channels)
        {
            int code = (sbyte)(block[7 * Channels + i / 2] << 4 * (i % 2)) >> 4;
            int sample = Math.Clamp((last * weights[0] + before * weights[1]) / 256 + code * step, short.MinValue, short.MaxValue);
            step = Math.Clamp(step * growth[Math.Abs(code)] >> 8, 16, int.MaxValue / 768);
            before = last;
            last = sample;
            samples[i + 2 * Channels] = sample / 32768f;
        }
    }

    private sealed class Decoder(AdpcmSound sound, int firstByte, long samplesToSkip) : SoundDecoder(samplesToSkip)
    {
        private readonly float[] _samples = new float[sound.FramesIn(sound._blockBytes) * sound.Channels];
        private ReadOnlyMemory<byte> _rest = sound._data[firstByte..];

        protected override ReadOnlyMemory<float> DecodeNext()
        {
            var block = _rest.Span[..Math.Min(_rest.Length, sound._blockBytes)];
            var samples = _samples.AsMemory(0, sound.FramesIn(block.Length) * sound.Channels);
            _rest = _rest[block.Length..];
            for (int channel = 0; channel < sound.Channels && !samples.IsEmpty; channel++)
            {
                if (sound._isIma)
                    sound.DecodeIma(block, channel, samples.Span);
                else
                    sound.DecodeMicrosoft(block, channel, samples.Span);
            }

            return samples;
        }
    }
}
