using System.Collections;
using System.Text;
using System.Text.Json;

namespace Phasor;

/// <summary>
/// Where each name and value of a JSON text lies, as .NET's reader finds them. A <see cref="JsonDocument"/> can only be built in one go,
/// which freezes a page for seconds over a large map. Comments and trailing commas are allowed, since people edit these files by hand.
/// </summary>
internal sealed class JsonTree(string text)
{
    private const int TokensPerStep = 2048;

    private readonly byte[] _json = Encoding.UTF8.GetBytes(text);
    private readonly Stack<int> _open = [];

    // In the order of the text, so a field's value follows its name, and the root is node 0.
    private Node[] _nodes = [];
    private int _count;

    /// <summary>Sees each token before the tree is built, and throws to refuse the file.</summary>
    public delegate void TokenCheck(in Utf8JsonReader token);

    private delegate void TokenVisitor(in Utf8JsonReader token, int offset);

    /// <summary>The steps that build it.</summary>
    /// <exception cref="JsonException">It is not JSON.</exception>
    public IEnumerable Parse(int maxDepth, TokenCheck? check = null)
    {
        int nodes = 0;
        foreach (object? step in Visit(maxDepth, CheckAndCount))
            yield return step;

        _nodes = new Node[nodes];
        foreach (object? step in Visit(maxDepth, Add))
            yield return step;

        void CheckAndCount(in Utf8JsonReader token, int offset)
        {
            check?.Invoke(token);
            if (token.ValueIsEscaped)
                CheckEscapes(token, offset);
            if (token.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
                nodes++;
        }
    }

    public JsonValueKind KindOf(int node) => (char)_json[_nodes[node].Start] switch
    {
        '{' => JsonValueKind.Object,
        '[' => JsonValueKind.Array,
        '"' => JsonValueKind.String,
        't' => JsonValueKind.True,
        'f' => JsonValueKind.False,
        'n' => JsonValueKind.Null,
        _ => JsonValueKind.Number,
    };

    /// <summary>The first node that comes after one and all that is in it.</summary>
    public int After(int node) => _nodes[node].After;

    public ReadOnlySpan<byte> BytesOf(int node) => _json.AsSpan(_nodes[node].Start, _nodes[node].Length);

    /// <summary>What a name or a string says.</summary>
    public string TextOf(int node)
    {
        var token = new Utf8JsonReader(BytesOf(node));
        token.Read();
        return token.GetString()!;
    }

    public bool HasText(int node, string wanted)
    {
        if (_nodes[node].Length < wanted.Length + 2)
            return false;

        var spelt = BytesOf(node)[1..^1];
        return Ascii.IsValid(spelt) && !spelt.Contains((byte)'\\') ? Ascii.Equals(spelt, wanted) : TextOf(node) == wanted;
    }

    private IEnumerable Visit(int maxDepth, TokenVisitor visit)
    {
        var state = new JsonReaderState(
            new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = maxDepth });
        for (int offset = 0; VisitSome(ref state, ref offset, visit);)
            yield return null;
    }

    /// <returns>False at the end of the text.</returns>
    private bool VisitSome(ref JsonReaderState state, ref int offset, TokenVisitor visit)
    {
        var token = new Utf8JsonReader(_json.AsSpan(offset), isFinalBlock: true, state);
        for (int i = 0; i < TokensPerStep; i++)
        {
            if (!token.Read())
                return false;
            visit(token, offset);
        }

        state = token.CurrentState;
        offset += (int)token.BytesConsumed;
        return true;
    }

    private void Add(in Utf8JsonReader token, int offset)
    {
        int start = offset + (int)token.TokenStartIndex;
        var type = token.TokenType;
        if (type is JsonTokenType.EndObject or JsonTokenType.EndArray)
        {
            ref var parent = ref _nodes[_open.Pop()];
            parent = new(parent.Start, start + 1 - parent.Start, _count);
            return;
        }

        if (type is JsonTokenType.StartObject or JsonTokenType.StartArray)
            _open.Push(_count);
        int quotes = type is JsonTokenType.String or JsonTokenType.PropertyName ? 2 : 0;
        _nodes[_count] = new(start, token.ValueSpan.Length + quotes, _count + 1);
        _count++;
    }

    // The reader lets these by, and then throws from whichever look-up meets one.
    private void CheckEscapes(in Utf8JsonReader token, int offset)
    {
        try
        {
            token.GetString();
        }
        catch (InvalidOperationException e)
        {
            int line = _json.AsSpan(0, offset + (int)token.TokenStartIndex).Count((byte)'\n') + 1;
            throw new InvalidDataException($"On line {line}, its JSON holds an escape that is half of a character.", e);
        }
    }

    private readonly record struct Node(int Start, int Length, int After);
}
