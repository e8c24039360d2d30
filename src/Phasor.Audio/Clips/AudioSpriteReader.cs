namespace Phasor.Audio;

/// <summary>Reads the JSON of the audiosprite tool, as Phaser does, and the sound that it cuts up.</summary>
internal sealed record AudioSpriteReader(string? AudioPath) : ClipReader(Streams: false)
{
    public override AudioClip Read(AssetFile file)
    {
        var json = file.Limits.ParseJson(file.ReadText());
        var parts = json["spritemap"].Fields;
        var data = ReadSound(file, AudioPath is null ? Resources(json) : [AudioPath]);
        Dictionary<string, SoundMarker> markers = [];
        foreach (var (name, part) in parts)
            markers[name] = ReadMarker(name, part, data.ToMilliseconds(data.Frames));
        return new(data, markers);
    }

    // The tool lists the same sound in several formats, some of which only browsers play.
    private static string[] Resources(CheckedJson root) =>
    [
        .. root.Find("resources")?.Items.Select(item => item.Text)
            .Where(path => Path.GetExtension(path).ToUpperInvariant() is ".WAV" or ".OGG" or ".OPUS" or ".MP3" or ".FLAC") ?? [],
    ];

    private static SoundMarker ReadMarker(string name, CheckedJson part, double clipDuration)
    {
        double start = part["start"].Number(0, 1e9) * 1000;
        double end = part["end"].Number(0, 1e9) * 1000;
        if (name.Length == 0)
            throw new InvalidDataException("A sprite has an empty name.");
        if (end <= start)
            throw part.Error("must end after it starts");
        if (start >= clipDuration)
            throw part.Error("starts after the sound has ended");
        return new(name, start, end - start) { Config = new() { Loop = part.Find("loop")?.Boolean ?? false } };
    }

    private ClipData ReadSound(AssetFile json, string[] choices)
    {
        foreach (var (index, path) in choices.Index())
        {
            try
            {
                return ReadData(json.Sibling(path));
            }
            catch (FileNotFoundException) when (index < choices.Length - 1)
            {
                // A game need ship only one of the formats.
            }
            catch (InvalidDataException e)
            {
                throw new InvalidDataException($"Its sound \"{path}\" cannot be used. {e.Message}", e);
            }
        }

        throw new InvalidDataException("Its \"resources\" name no WAV, Ogg, MP3 or FLAC file. Add one, or pass the sound's path.");
    }
}
