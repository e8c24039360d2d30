namespace Phasor.Audio;

/// <summary>A sound file whose structure has been checked and indexed. It never changes, so many decoders can share it.</summary>
internal abstract class EncodedSound
{
    public const int MinSampleRate = 1000;
    public const int MaxSampleRate = 384_000;

    public int SampleRate { get; protected init; }

    public int Channels { get; protected init; }

    /// <summary>How many frames come before the end, or before the <see cref="Damage"/>.</summary>
    public long Frames { get; protected init; }

    /// <summary>Why the file cannot be played to its end, if it cannot.</summary>
    public string? Damage { get; protected init; }

    /// <summary>Finds the format from the contents, not from the file name.</summary>
    /// <exception cref="InvalidDataException">There is nothing in it that can be played.</exception>
    public static EncodedSound Parse(byte[] file)
    {
        EncodedSound sound = file switch
        {
            [] => throw new InvalidDataException("The file is empty."),
            [(byte)'R', (byte)'I', (byte)'F', (byte)'F', ..] => new WavSound(file),
            [(byte)'O', (byte)'g', (byte)'g', (byte)'S', ..] =>
                Decoders.HasOgg ? ChainedVorbisSound.Read(file) : throw new InvalidDataException(Decoders.Omitted("ogg")),
            [(byte)'I', (byte)'D', (byte)'3', ..] or [0xFF, >= 0xE0, ..] =>
                Decoders.HasMp3 ? new Mp3Sound(file) : throw new InvalidDataException(Decoders.Omitted("mp3")),
            _ => throw new InvalidDataException("It is not a WAV, Ogg Vorbis or MP3 file. Convert it to one of them."),
        };
        return sound.Frames > 0 ? sound : throw new InvalidDataException(sound.Damage ?? "It holds no samples.");
    }

    /// <summary>Makes a decoder whose first frame is exactly this one.</summary>
    public abstract SoundDecoder OpenAt(long frame);

    protected void CheckFormat()
    {
        if (Channels is not (1 or 2))
            throw new InvalidDataException($"It has {Channels} channels. Save it as mono or stereo.");
        if (SampleRate is < MinSampleRate or > MaxSampleRate)
            throw new InvalidDataException($"Its sample rate is {SampleRate} Hz. Use {MinSampleRate} to {MaxSampleRate} Hz.");
    }
}
