using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Phasor.Tweens;

namespace Phasor;

public readonly partial record struct ParticleValue
{
    /// <summary>Keeps a value in JSON as a number, <c>[min, max]</c> or <c>Start</c>, <c>End</c> and <c>Ease</c>.</summary>
    /// <remarks>It is public so that a game's generated serializer can use it.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public sealed class Converter : JsonConverter<ParticleValue>
    {
        private readonly NodeConverter<ParticleValue> _nodes = new(ToJson, FromJson);

        /// <inheritdoc/>
        public override ParticleValue Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            _nodes.Read(ref reader, typeToConvert, options);

        /// <inheritdoc/>
        public override void Write(Utf8JsonWriter writer, ParticleValue value, JsonSerializerOptions options) =>
            _nodes.Write(writer, value, options);

        private static JsonNode ToJson(ParticleValue value)
        {
            var start = ToJson(value._start, value._startSpread);
            return value._ease is null
                ? start
                : new JsonObject { ["Start"] = start, ["End"] = ToJson(value._end, value._endSpread), ["Ease"] = NameOf(value._ease) };
        }

        private static JsonNode ToJson(float start, float spread) => spread == 0 ? start : new JsonArray(start, start + spread);

        private static ParticleValue FromJson(JsonNode json) => json switch
        {
            JsonArray and [{ } min, { } max] => Random((float)min, (float)max),
            JsonObject { Count: 0 } => default,
            JsonObject => Eased(
                FromJson(ValueConverters.Member(json, "Start")),
                FromJson(ValueConverters.Member(json, "End")),
                Ease.Parse((string?)json["Ease"] ?? "Linear")),
            _ => (float)json,
        };

        private static string NameOf(Ease ease)
        {
            try
            {
                if (Ease.Parse(ease.ToString()) == ease)
                    return ease.ToString();
            }
            catch (ArgumentException)
            {
                // It has no name.
            }

            throw new NotSupportedException("An ease with a function or parameters of its own has no JSON.");
        }
    }
}

public readonly partial record struct ParticleTint
{
    /// <summary>Keeps a tint in JSON as its colours, under <c>Random</c> or <c>Eased</c>.</summary>
    /// <remarks>It is public so that a game's generated serializer can use it.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public sealed class Converter : JsonConverter<ParticleTint>
    {
        private readonly NodeConverter<ParticleTint> _nodes = new(ToJson, FromJson);

        /// <inheritdoc/>
        public override ParticleTint Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            _nodes.Read(ref reader, typeToConvert, options);

        /// <inheritdoc/>
        public override void Write(Utf8JsonWriter writer, ParticleTint value, JsonSerializerOptions options) =>
            _nodes.Write(writer, value, options);

        private static JsonObject ToJson(ParticleTint tint) => tint._colors is null ? [] : new JsonObject
        {
            [tint.IsEased ? "Eased" : "Random"] = new JsonArray([.. tint._colors.Select(color => (JsonNode)color.ToString())]),
        };

        // An eased tint holds its colour at each age, with the ease applied already.
        private static ParticleTint FromJson(JsonNode json)
        {
            if (json is JsonObject { Count: 0 })
                return default;

            var colors = json["Eased"] ?? ValueConverters.Member(json, "Random");
            Color[] parsed = [.. colors.AsArray().Select(color => Color.Parse((string?)color ?? ""))];
            return json["Eased"] is null ? Random(parsed) : Eased(parsed);
        }
    }
}
