using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace Phasor;

/// <summary>
/// A value in one of the JSON formats that we read. Asking for it as the wrong kind throws an <see cref="InvalidDataException"/> that
/// names its path, such as <c>$.frames[2].x</c>. A field that is null counts as missing.
/// </summary>
internal readonly struct CheckedJson
{
    private readonly JsonElement _root;
    private readonly JsonElement _value;

    private CheckedJson(JsonElement root, JsonElement value)
    {
        _root = root;
        _value = value;
    }

    /// <summary>Sees each token before the tree is built, and throws to refuse the file.</summary>
    public delegate void TokenCheck(in Utf8JsonReader token);

    public JsonValueKind Kind => _value.ValueKind;

    public string Text => Kind == JsonValueKind.String ? _value.GetString()! : throw Error("must be text");

    public bool Boolean => Kind is JsonValueKind.True or JsonValueKind.False ? _value.GetBoolean() : throw Error("must be true or false");

    /// <summary>The value as the file spells it.</summary>
    public string RawText => _value.GetRawText();

    /// <summary>A text, a number or a Boolean as text; null for anything else.</summary>
    public string? ScalarText => Kind switch
    {
        JsonValueKind.String => Text,
        JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => RawText,
        _ => null,
    };

    public IEnumerable<CheckedJson> Items
    {
        get
        {
            var root = _root;
            return Kind == JsonValueKind.Array
                ? _value.EnumerateArray().Select(item => new CheckedJson(root, item))
                : throw Error("must be a list");
        }
    }

    public IEnumerable<(string Name, CheckedJson Value)> Fields
    {
        get
        {
            var root = _root;
            return Object.EnumerateObject().Select(member => (member.Name, new CheckedJson(root, member.Value)));
        }
    }

    public int FieldCount => Object.GetPropertyCount();

    private JsonElement Object => Kind == JsonValueKind.Object ? _value : throw Error("must be an object");

    public CheckedJson this[string name] => Find(name) ?? throw Error($"has no \"{name}\"");

    /// <summary>Parses a file's text. Comments and trailing commas are allowed, since people edit these files by hand.</summary>
    /// <exception cref="JsonException">It is not JSON.</exception>
    public static CheckedJson Parse(string text, int maxDepth = 64, TokenCheck? check = null)
    {
        byte[] json = Encoding.UTF8.GetBytes(text);
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = maxDepth };
        var token = new Utf8JsonReader(json, options);
        while (token.Read())
        {
            check?.Invoke(token);
            if (token.ValueIsEscaped)
                CheckEscapes(token, json);
        }

        var root = JsonElement.Parse(
            json, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = maxDepth });
        return new(root, root);
    }

    public CheckedJson? Find(string name, bool keepNull = false) =>
        Object.TryGetProperty(name, out var found) && (keepNull || found.ValueKind != JsonValueKind.Null) ? new(_root, found) : null;

    /// <summary>The value as a number. The default range is that in which a float holds every whole number.</summary>
    public double Number(double min = -(1 << 24), double max = 1 << 24)
    {
        if (Kind != JsonValueKind.Number)
            throw Error("must be a number");
        return _value.TryGetDouble(out double number) && number >= min && number <= max
            ? number
            : throw Error($"must be from {Spell(min)} to {Spell(max)}");

        static string Spell(double bound) => bound.ToString(Math.Abs(bound) < 1e9 ? "0" : "0.##e0", CultureInfo.InvariantCulture);
    }

    /// <summary>The value as a number, rounded.</summary>
    public int Integer() => (int)Math.Round(Number());

    public InvalidDataException Error(string problem, Exception? cause = null) => new($"In its JSON, {FindPath()} {problem}.", cause);

    // The parser lets these by, and then throws from whichever look-up meets one.
    private static void CheckEscapes(in Utf8JsonReader token, ReadOnlySpan<byte> json)
    {
        try
        {
            token.GetString();
        }
        catch (InvalidOperationException e)
        {
            int line = json[..(int)token.TokenStartIndex].Count((byte)'\n') + 1;
            throw new InvalidDataException($"On line {line}, its JSON holds an escape that is half of a character.", e);
        }
    }

    // Only an error needs the path, so it is found then: by going down into whichever child's bytes hold this value's.
    private string FindPath()
    {
        var wanted = JsonMarshal.GetRawUtf8Value(_value);
        var path = new StringBuilder("$");
        var parent = new CheckedJson(_root, _root);
        while (JsonMarshal.GetRawUtf8Value(parent._value) != wanted)
        {
            var children = parent.Kind == JsonValueKind.Array
                ? parent.Items.Select((item, index) => (Step: $"[{index}]", Value: item))
                : parent.Fields.Select(member => (Step: $".{member.Name}", member.Value));
            foreach (var (step, child) in children)
            {
                if (!JsonMarshal.GetRawUtf8Value(child._value).Overlaps(wanted))
                    continue;
                path.Append(step);
                parent = child;
                break;
            }
        }

        return path.ToString();
    }
}
