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

    /// <summary>The loop that its author has marked, if any.</summary>
    public LoopPoints? Loop { get; protected init; }

    /// <summary>Whether decoding it makes so much garbage that it must not be done while the game runs.</summary>
    public virtual bool IsDecodedAtLoad => false;

    /// <summary>Finds the format from the contents, not from the file name.</summary>
    /// <exception cref="InvalidDataException">There is nothing in it that can be played.</exception>
    public static EncodedSound Parse(byte[] file)
    {
        int start = EndOfTags(file);
        EncodedSound sound = FileKind.Of(file.AsSpan(start)) switch
        {
            FileKind.Wav => WavFile.Read(file.AsMemory(start)),
            FileKind.Ogg => ChainedOggSound.Read(file, start),
            FileKind.Flac => new FlacSound(file, start),
            null when file.Length > 0 && ParseMp3(file, start) is { } mp3 => mp3,
            null when start > 0 => throw new InvalidDataException("No sound follows its ID3 tag. It may be cut short."),
            _ => throw new InvalidDataException(
                $"{FileKind.Describe(file.AsSpan(start))}. Sounds must be WAV, Ogg Vorbis, Opus, MP3 or FLAC."),
        };
        return sound.Frames > 0 ? sound : throw new InvalidDataException(sound.Damage ?? "It holds no samples.");
    }

    public static EncodedSound? ParseMp3(byte[] file, int start) => Mp3Sound.FindStart(file, start) is { } first
        ? Decoders.HasMp3 ? new Mp3Sound(file, first) : throw new InvalidDataException(Decoders.Omitted("mp3"))
        : null;

    /// <summary>Makes a decoder whose first frame is exactly this one.</summary>
    public abstract SoundDecoder OpenAt(long frame);

    protected void CheckFormat()
    {
        if (Channels is not (1 or 2))
            throw new InvalidDataException($"It has {Channels} channels. Save it as mono or stereo.");
        if (SampleRate is < MinSampleRate or > MaxSampleRate)
            throw new InvalidDataException($"Its sample rate is {SampleRate} Hz. Use {MinSampleRate} to {MaxSampleRate} Hz.");
    }

    private static int EndOfTags(ReadOnlySpan<byte> file)
    {
        var rest = file;
        while (rest.Length >= 10 && rest.StartsWith("ID3"u8))
        {
            int size = (rest[6] & 127) << 21 | (rest[7] & 127) << 14 | (rest[8] & 127) << 7 | rest[9] & 127;
            bool hasFooter = (rest[5] & 16) != 0;
            rest = rest[Math.Min(rest.Length, size + (hasFooter ? 20 : 10))..].TrimStart((byte)0);
        }

        return file.Length - rest.Length;
    }
}
