using System.Text.Json;

namespace Phasor.Tests;

/// <summary>A value of a reference case. It notes each field that is read, so that one no test understands cannot slip by.</summary>
/// <remarks>It does without NUnit, because the browser's tests compile it too.</remarks>
public sealed class Json(JsonElement element, string path = "$")
{
    private readonly Dictionary<string, Json> _read = [];
    private Json[]? _items;
    private bool _isUsedWhole;

    public JsonValueKind Kind => element.ValueKind;

    /// <summary>Where it is in its case, for messages.</summary>
    public string Place => path;

    public string Text => element.GetString()!;

    public bool Bool => element.GetBoolean();

    public double Double =>
        Kind == JsonValueKind.String ? double.Parse(Text, System.Globalization.CultureInfo.InvariantCulture) : element.GetDouble();

    public float Float => (float)Double;

    public int Int => element.GetInt32();

    public Color Color => Color.Parse(Text);

    public IReadOnlyList<Json> Items => _items ??= [.. element.EnumerateArray().Select((item, i) => new Json(item, $"{path}[{i}]"))];

    public IEnumerable<(string Name, Json Value)> Fields => element.EnumerateObject().Select(entry => (entry.Name, this[entry.Name]));

    public float[] Floats => [.. Items.Select(item => item.Float)];

    /// <summary>A pair, or one number for both.</summary>
    public Vector2 Point => Kind == JsonValueKind.Number ? new(Float) : Floats is [var x, var y] ? new(x, y) : throw Unknown();

    public Vector2[] Points => [.. Items.Select(item => item.Point)];

    public Rectangle Rectangle => Floats is [var x, var y, var width, var height] ? new(x, y, width, height) : throw Unknown();

    public Line Line => Floats is [var x1, var y1, var x2, var y2] ? new(x1, y1, x2, y2) : throw Unknown();

    public Json this[string name] => Find(name) ?? throw new InvalidDataException($"{path} has no field \"{name}\".");

    public Json this[int index] => Items[index];

    public Json? Find(string name) => !element.TryGetProperty(name, out var value)
        ? null
        : _read.GetValueOrDefault(name) ?? (_read[name] = new Json(value, $"{path}.{name}"));

    /// <summary>Counts fields that are only prose as read.</summary>
    public void Skip(params string[] names)
    {
        foreach (string name in names)
            Find(name)?.Whole();
    }

    /// <summary>The JSON itself, for a reader that is under test.</summary>
    public string Whole()
    {
        _isUsedWhole = true;
        return element.GetRawText();
    }

    public InvalidDataException Unknown() => new($"{path} is not understood: {element.GetRawText()}");

    public void AssertAllRead()
    {
        if (Unread().ToList() is [_, ..] unread)
            throw new InvalidDataException($"Some fields are not understood: {string.Join(", ", unread)}.");
    }

    public override string ToString() => element.GetRawText();

    private IEnumerable<string> Unread() => Kind switch
    {
        _ when _isUsedWhole => [],
        JsonValueKind.Object =>
            element.EnumerateObject().SelectMany(entry => _read.GetValueOrDefault(entry.Name)?.Unread() ?? [$"{path}.{entry.Name}"]),
        JsonValueKind.Array => Items.SelectMany(item => item.Unread()),
        _ => [],
    };
}
