using System.Text.Json;

namespace Phasor;

/// <summary>A value in a JSON file. It knows its way from the top, so that a message about it can say where it is.</summary>
internal readonly struct JsonPlace(JsonElement value, string path = "$")
{
    public JsonValueKind Kind => value.ValueKind;

    public string Text => Kind == JsonValueKind.String ? ToString() : throw Wrong("must be text");

    public bool Flag => Kind is JsonValueKind.True or JsonValueKind.False ? value.GetBoolean() : throw Wrong("must be true or false");

    public float Number => Kind == JsonValueKind.Number && value.TryGetSingle(out float number) && MathF.Abs(number) <= 1 << 24
        ? number
        : throw Wrong("must be a number of ordinary size");

    public int Whole => (int)MathF.Round(Number);

    public IEnumerable<JsonPlace> Items
    {
        get
        {
            string here = path;
            return Kind == JsonValueKind.Array
                ? value.EnumerateArray().Select((item, i) => new JsonPlace(item, $"{here}[{i}]"))
                : throw Wrong("must be a list");
        }
    }

    public IEnumerable<(string Name, JsonPlace Value)> Fields
    {
        get
        {
            var self = this;
            return Object.EnumerateObject().Select(member => (member.Name, self.Child(member.Name, member.Value)));
        }
    }

    private JsonElement Object => Kind == JsonValueKind.Object ? value : throw Wrong("must be an object");

    public JsonPlace this[string name] => Find(name) ?? throw Wrong($"has no \"{name}\"");

    /// <summary>A field, unless it is missing or null.</summary>
    public JsonPlace? Find(string name) =>
        Object.TryGetProperty(name, out var found) && found.ValueKind != JsonValueKind.Null ? Child(name, found) : null;

    public InvalidDataException Wrong(string how) => new($"In its JSON, {path} {how}.");

    public override string ToString() => value.ToString();

    private JsonPlace Child(string name, JsonElement child) => new(child, $"{path}.{name}");
}
