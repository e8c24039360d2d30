using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Phasor;

/// <summary>
/// A value in one of the JSON formats that we read. Asking for it as the wrong kind throws an <see cref="InvalidDataException"/> that
/// names its path, such as <c>$.frames[2].x</c>. A field that is null counts as missing.
/// </summary>
internal readonly struct CheckedJson
{
    private readonly JsonTree _tree;
    private readonly int _node;

    /// <summary>A value of a tree that has been parsed; by default its root.</summary>
    public CheckedJson(JsonTree tree, int node = 0)
    {
        _tree = tree;
        _node = node;
    }

    public JsonValueKind Kind => _tree?.KindOf(_node) ?? JsonValueKind.Undefined;

    public string Text => Kind == JsonValueKind.String ? _tree.TextOf(_node) : throw Error("must be text");

    public bool Boolean => Kind is JsonValueKind.True or JsonValueKind.False
        ? Kind == JsonValueKind.True
        : throw Error("must be true or false");

    /// <summary>The value as the file spells it.</summary>
    public string RawText => Encoding.UTF8.GetString(_tree.BytesOf(_node));

    /// <summary>A text, a number or a Boolean as text; null for anything else.</summary>
    public string? ScalarText => Kind switch
    {
        JsonValueKind.String => Text,
        JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => RawText,
        _ => null,
    };

    public IEnumerable<CheckedJson> Items => Kind == JsonValueKind.Array ? ValuesIn(_tree, _node, 0) : throw Error("must be a list");

    public IEnumerable<(string Name, CheckedJson Value)> Fields => FieldValues.Select(value => (value.Name, value));

    public int FieldCount => FieldValues.Count();

    private IEnumerable<CheckedJson> FieldValues => ValuesIn(_tree, Object, 1);

    private int Object => Kind == JsonValueKind.Object ? _node : throw Error("must be an object");

    /// <summary>The name of the field whose value this is.</summary>
    private string Name => _tree.TextOf(_node - 1);

    public CheckedJson this[string name] => Find(name) ?? throw Error($"has no \"{name}\"");

    /// <summary>Parses a file's text in one go.</summary>
    /// <exception cref="JsonException">It is not JSON.</exception>
    public static CheckedJson Parse(string text, int maxDepth = 64)
    {
        var tree = new JsonTree(text);
        Steps.Finish(tree.Parse(maxDepth));
        return new(tree);
    }

    /// <summary>A field's value. Of two with one name, the later counts.</summary>
    public CheckedJson? Find(string name, bool keepNull = false)
    {
        int found = 0;
        for (int field = Object + 1, end = _tree.After(_node); field < end; field = _tree.After(field + 1))
        {
            if (_tree.HasText(field, name))
                found = field + 1;
        }

        return found > 0 && (keepNull || _tree.KindOf(found) != JsonValueKind.Null) ? new(_tree, found) : null;
    }

    /// <summary>The value as a number. The default range is that in which a float holds every whole number.</summary>
    public double Number(double min = -(1 << 24), double max = 1 << 24)
    {
        if (Kind != JsonValueKind.Number)
            throw Error("must be a number");
        return double.TryParse(_tree.BytesOf(_node), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && number >= min && number <= max
            ? number
            : throw Error($"must be from {Spell(min)} to {Spell(max)}");

        static string Spell(double bound) => bound.ToString(Math.Abs(bound) < 1e9 ? "0" : "0.##e0", CultureInfo.InvariantCulture);
    }

    /// <summary>The value as a number, rounded.</summary>
    public int Integer() => (int)Math.Round(Number());

    public InvalidDataException Error(string problem, Exception? cause = null) => new($"In its JSON, {FindPath()} {problem}.", cause);

    private static IEnumerable<CheckedJson> ValuesIn(JsonTree tree, int parent, int namesPerValue)
    {
        for (int node = parent + 1 + namesPerValue; node < tree.After(parent); node = tree.After(node) + namesPerValue)
            yield return new(tree, node);
    }

    // Only an error needs the path, so it is found then: by going down into whichever child holds this value.
    private string FindPath()
    {
        var path = new StringBuilder("$");
        var parent = new CheckedJson(_tree);
        while (parent._node != _node)
        {
            bool isList = parent.Kind == JsonValueKind.Array;
            foreach (var (index, child) in (isList ? parent.Items : parent.FieldValues).Index())
            {
                if (_tree.After(child._node) <= _node)
                    continue;
                path.Append(isList ? $"[{index}]" : $".{child.Name}");
                parent = child;
                break;
            }
        }

        return path.ToString();
    }
}
