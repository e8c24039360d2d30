using System.Text.Json;

namespace Phasor.Audio;

/// <summary>Reads the JSON of the audiosprite tool, as Phaser does, and the sound that it cuts up.</summary>
internal sealed record AudioSpriteReader(string? AudioPath) : ClipReader(Streams: false)
{
    public override AudioClip Read(AssetFile file)
    {
        var json = CheckedJson.Parse(file.ReadText(), file.Limits);
        var map = Field(json, "spritemap", JsonValueKind.Object)
            ?? throw new InvalidDataException("Its JSON has no \"spritemap\" object.");
        var data = ReadSound(file, AudioPath is null ? Resources(json) : [AudioPath]);
        Dictionary<string, SoundMarker> markers = [];
        foreach (var part in map.EnumerateObject())
            markers[part.Name] = ReadMarker(part.Name, part.Value, data.ToMilliseconds(data.Frames));
        return new(data, markers);
    }

    private static JsonElement? Field(JsonElement parent, string name, JsonValueKind kind) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var value) && value.ValueKind == kind ? value : null;

    // The tool lists the same sound in several formats, some of which only browsers play.
    private static string[] Resources(JsonElement root) =>
    [
        .. Field(root, "resources", JsonValueKind.Array)?.EnumerateArray().Select(item => item.ToString())
            .Where(path => Path.GetExtension(path).ToUpperInvariant() is ".WAV" or ".OGG" or ".MP3") ?? [],
    ];

    private static SoundMarker ReadMarker(string name, JsonElement part, double clipDuration)
    {
        double Milliseconds(string field) => Field(part, field, JsonValueKind.Number)?.GetDouble() * 1000 is { } time and >= 0 and < 1e12
            ? time
            : throw new InvalidDataException($"The sprite \"{name}\" needs \"{field}\" as a number of seconds, 0 or more.");

        double start = Milliseconds("start");
        double end = Milliseconds("end");
        return name.Length == 0 ? throw new InvalidDataException("A sprite has an empty name.")
            : end <= start ? throw new InvalidDataException($"The sprite \"{name}\" must end after it starts.")
            : start >= clipDuration ? throw new InvalidDataException($"The sprite \"{name}\" starts after the sound has ended.")
            : new(name, start, end - start) { Config = new() { Loop = Field(part, "loop", JsonValueKind.True) is not null } };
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

        throw new InvalidDataException("Its \"resources\" name no WAV, Ogg or MP3 file. Add one, or pass the sound's path.");
    }
}
