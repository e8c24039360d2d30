using System.Buffers.Binary;

namespace Phasor.Audio;

/// <summary>Reads a sound file, and decodes it unless it is to be streamed.</summary>
internal record ClipReader(bool Streams) : AssetReader<AudioClip>
{
    private const int SamplesPerStep = 8192;

    public override AudioClip Read(AssetFile file) => new(ReadData(file));

    // Opening a device takes a while, which is better spent in loading than at the first sound.
    public override void Install(Game game, AudioClip asset) => GameAudio.Of(game).Output.Connect();

    public override AudioClip Reload(Game game, AudioClip live, AudioClip fresh)
    {
        // A stream may load with damage in it, but that is no reason to give up a whole one.
        if (fresh.Data.File?.Damage is { } damage)
            throw new InvalidDataException(damage);

        live.ReplaceWith(fresh);
        return live;
    }

    protected ClipData ReadData(AssetFile file) => file.ReadInSteps(Decode);

    private IEnumerable<ClipData?> Decode(AssetFile file)
    {
        var sound = EncodedSound.Parse(file.ReadBytes());
        if (Streams && !sound.IsDecodedAtLoad)
        {
            // Headers that the codec refuses should fail the load, not the first play.
            sound.OpenAt(0).Read(new float[sound.Channels]);
            return [new(sound, file.Path)];
        }

        if (!Streams && sound.Damage is { } damage)
            throw new InvalidDataException(damage);
        long bytes = sound.Frames * sound.Channels * (Streams ? sizeof(short) : sizeof(float));
        if (bytes > file.Limits.MaxSoundBytes)
        {
            throw new InvalidDataException(LimitChecks.Explain(
                $"Decoded, it would take {bytes} bytes", $"{file.Limits.MaxSoundBytes}", nameof(AssetLimits.MaxSoundBytes),
                Streams ? "Opus is decoded at load, so use Ogg Vorbis" : "Stream it with Load.AudioStream"));
        }

        return Streams ? DecodeForStreaming(sound, file.Path) : DecodeWhole(sound);
    }

    // At 16 bits, which is all that the decoder gives, music takes half the room.
    private static IEnumerable<ClipData?> DecodeForStreaming(EncodedSound sound, string path)
    {
        byte[] bytes = new byte[sound.Frames * sound.Channels * sizeof(short)];
        float[] step = new float[SamplesPerStep];
        var decoder = sound.OpenAt(0);
        for (int done = 0; done < bytes.Length;)
        {
            yield return null;
            var samples = step.AsSpan(0, Math.Min(SamplesPerStep, (bytes.Length - done) / sizeof(short)));
            decoder.Read(samples);
            foreach (float sample in samples)
            {
                BinaryPrimitives.WriteInt16LittleEndian(bytes.AsSpan(done), short.CreateSaturating(sample * 32768));
                done += sizeof(short);
            }
        }

        yield return new(new PcmSound(sound, bytes), path);
    }

    private static IEnumerable<ClipData?> DecodeWhole(EncodedSound sound)
    {
        float[] samples = new float[sound.Frames * sound.Channels];
        var decoder = sound.OpenAt(0);
        for (int done = 0; done < samples.Length; done += SamplesPerStep)
        {
            yield return null;
            decoder.Read(samples.AsSpan(done, Math.Min(SamplesPerStep, samples.Length - done)));
        }

        yield return new(samples, sound.Channels, sound.SampleRate, sound.Loop);
    }
}
