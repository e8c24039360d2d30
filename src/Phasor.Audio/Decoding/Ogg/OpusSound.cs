using System.Diagnostics.CodeAnalysis;
using Concentus.Structs;
using Phasor.Geometry;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Phasor.Audio;

/// <summary>One Opus stream of an Ogg file (RFC 7845). It is only ever decoded from its start.</summary>
internal sealed class OpusSound : EncodedSound
{
    public const int HeaderPackets = 2;

    private const int Rate = 48_000, MostPacketFrames = 5760;

    private readonly OggPackets _packets;
    private readonly int _preSkip;
    private readonly float _gain;

    public OpusSound(OggPackets packets)
    {
        _packets = packets;
        var header = packets[0].Span;
        if (packets.Count < HeaderPackets || header.Length < 19)
            throw new InvalidDataException(packets.Damage ?? "The Ogg file is damaged: its Opus headers are incomplete.");

        SampleRate = Rate;
        Channels = header[9];
        CheckFormat();
        if (header[18] != 0 && header is not [.., 1, 1, 0, 1] and not [.., 1, 0, 0])
            throw new InvalidDataException("The Opus file keeps its channels in separate streams. Encode it as plain mono or stereo.");

        _preSkip = ReadUInt16LittleEndian(header[10..]);
        _gain = (float)PortableMath.Pow(10, ReadInt16LittleEndian(header[16..]) / (20.0 * 256));

        // A file that was cut from a longer stream counts its frames from that one's start.
        long frames = 0;
        long late = 0;
        for (int index = HeaderPackets; index < packets.Count; index++)
        {
            frames += FramesIn(packets[index].Span);
            if (packets.FirstAudioPage is { } firstPage && firstPage.Packet == index)
                late = Math.Max(0, firstPage.Granule - frames);
        }

        Frames = Math.Min(frames, packets.LastGranule - late) - _preSkip;
        Damage = packets.Damage;
        Loop = LoopPoints.FromComments(packets[1].Span[Math.Min(8, packets[1].Length)..]);
    }

    public override bool IsDecodedAtLoad => true;

    public override SoundDecoder OpenAt(long frame) => new Decoder(this, (_preSkip + frame) * Channels);

    private static int FramesIn(ReadOnlySpan<byte> packet) => Math.Max(0, OpusPacketInfo.GetNumSamples(packet, Rate));

    [SuppressMessage("Design", "CA1001", Justification = "The managed decoder holds nothing to release.")]
    private sealed class Decoder(OpusSound sound, long samplesToSkip) : SoundDecoder(samplesToSkip)
    {
#pragma warning disable CS0618 // The factory looks for a native library, and the samples would then differ from machine to machine.
        private readonly OpusDecoder _decoder = new(Rate, sound.Channels);
#pragma warning restore CS0618
        private readonly float[] _samples = new float[MostPacketFrames * sound.Channels];
        private int _next = HeaderPackets;

        protected override ReadOnlyMemory<float> DecodeNext()
        {
            while (_next < sound._packets.Count && FramesIn(sound._packets[_next].Span) == 0)
                _next++;
            if (_next == sound._packets.Count)
                return default;

            var samples = _samples.AsMemory(0, _decoder.Decode(sound._packets[_next++].Span, _samples, MostPacketFrames) * sound.Channels);
            foreach (ref float sample in samples.Span)
                sample *= sound._gain;
            return samples;
        }
    }
}
