using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Phasor.Geometry;

namespace Phasor;

/// <summary>The JSON of values that have no members to set. Where release 0.1.0 saved one as <c>{}</c>, it reads as the default.</summary>
internal static class ValueConverters
{
    public static JsonConverter[] All() =>
    [
        new NodeConverter<BigInteger>(
            number => number.ToString(CultureInfo.InvariantCulture),
            json => json is JsonObject ? default : BigInteger.Parse(json.ToString(), CultureInfo.InvariantCulture)),
        new NodeConverter<Complex>(
            number => new JsonObject { ["Real"] = number.Real, ["Imaginary"] = number.Imaginary },
            json => new((double)Member(json, "Real"), (double)Member(json, "Imaginary"))),
        new NodeConverter<FrameId>(WriteFrame, ReadFrame),
        new NodeConverter<BlendMode>(WriteBlendMode, ReadBlendMode),
        new NodeConverter<RandomSource>(random => random.Save(), ReadRandom),
    ];

    public static JsonNode Member(JsonNode? json, string name) => json?[name] ?? throw new FormatException($"It has no \"{name}\".");

    private static JsonNode WriteFrame(FrameId frame) => (JsonNode?)frame.Name ?? (JsonNode?)frame.Index ?? new JsonObject();

    private static FrameId ReadFrame(JsonNode json) => json.GetValueKind() switch
    {
        JsonValueKind.Number => (int)json,
        JsonValueKind.Object => (json["Name"] ?? json["Index"]) is { } value ? ReadFrame(value) : default,
        _ => (string?)json,
    };

    private static JsonNode WriteBlendMode(BlendMode mode) => mode.Kind != BlendKind.Custom ? mode.Kind.ToString() : new JsonObject
    {
        ["Kind"] = (int)mode.Kind,
        ["ColorFormula"] = WriteFormula(mode.ColorFormula),
        ["AlphaFormula"] = WriteFormula(mode.AlphaFormula),
    };

    private static BlendMode ReadBlendMode(JsonNode json)
    {
        var kind = ReadEnum<BlendKind>(json is JsonObject ? Member(json, "Kind") : json);
        return kind == BlendKind.Custom
            ? BlendMode.Custom(ReadFormula(Member(json, "ColorFormula")), ReadFormula(Member(json, "AlphaFormula")))
            : BlendMode.FromName(kind.ToString()) ?? throw new FormatException($"There is no blend mode {kind}.");
    }

    private static JsonObject WriteFormula(BlendFormula formula) => new()
    {
        ["Source"] = formula.Source.ToString(),
        ["Destination"] = formula.Destination.ToString(),
        ["Equation"] = formula.Equation.ToString(),
    };

    private static BlendFormula ReadFormula(JsonNode json) => new(
        ReadEnum<BlendFactor>(Member(json, "Source")),
        ReadEnum<BlendFactor>(Member(json, "Destination")),
        ReadEnum<BlendEquation>(Member(json, "Equation")));

    private static T ReadEnum<T>(JsonNode json) where T : struct, Enum => Enum.Parse<T>(json.ToString(), ignoreCase: true);

    private static RandomSource ReadRandom(JsonNode json)
    {
        var random = new RandomSource();
        if (json is not JsonObject)
            random.Restore(json.ToString());
        return random;
    }
}

/// <summary>A converter made of two functions, to a JSON tree and from one.</summary>
internal sealed class NodeConverter<T>(Func<T, JsonNode> write, Func<JsonNode, T> read) : JsonConverter<T>
{
    public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return JsonNode.Parse(ref reader, new() { PropertyNameCaseInsensitive = true }) is { } json ? read(json) : default;
        }
        catch (Exception e) when (e is FormatException or InvalidOperationException or ArgumentException or OverflowException)
        {
            throw new JsonException($"The JSON of a {typeof(T).Name} is wrong. {e.Message}", e);
        }
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => write(value).WriteTo(writer);
}
