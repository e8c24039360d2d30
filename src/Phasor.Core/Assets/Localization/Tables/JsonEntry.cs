using System.Text;
using System.Text.Json;

namespace Phasor;

/// <summary>A JSON value with its name and its line. Unlike <see cref="CheckedJson"/> it knows lines, which a translator goes by.</summary>
/// <param name="Name">The name of a field, or the index of a list's item.</param>
/// <param name="Line">From 1.</param>
/// <param name="Text">A text, a number or a Boolean as text. Null in the file is empty.</param>
/// <param name="Children">What an object or a list holds, in order and with any duplicates.</param>
internal sealed record JsonEntry(string Name, int Line, string? Text, List<JsonEntry>? Children)
{
    /// <exception cref="JsonException">It is not JSON.</exception>
    public static JsonEntry Parse(string text, TableBuilder table)
    {
        byte[] json = Encoding.UTF8.GetBytes(text);
        var token = new Utf8JsonReader(
            json, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = table.Limits.MaxNesting + 1 });
        var open = new Stack<JsonEntry>();
        JsonEntry? root = null;
        string? name = null;
        int line = 1;
        int counted = 0;
        while (token.Read())
        {
            table.Limits.CheckNesting(token);
            if (name is null)
            {
                line += json.AsSpan(counted..(int)token.TokenStartIndex).Count((byte)'\n');
                counted = (int)token.TokenStartIndex;
            }

            if (root is null && token.TokenType != JsonTokenType.StartObject)
                throw TableBuilder.Error(line, "it must start an object of keys and texts, such as { \"play\": \"Spielen\" }");

            if (token.TokenType == JsonTokenType.PropertyName)
            {
                name = ReadText(token, line);
            }
            else if (token.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
            {
                open.Pop();
            }
            else
            {
                table.CountElement();
                bool opens = token.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray;
                var siblings = open.TryPeek(out var parent) ? parent.Children : null;
                var entry = new JsonEntry(name ?? $"{siblings?.Count}", line, opens ? null : ReadText(token, line), opens ? [] : null);
                siblings?.Add(entry);
                root ??= entry;
                name = null;
                if (opens)
                    open.Push(entry);
            }
        }

        return root!;
    }

    private static string ReadText(in Utf8JsonReader token, int line)
    {
        try
        {
            return token.TokenType is JsonTokenType.String or JsonTokenType.PropertyName or JsonTokenType.Null
                ? token.GetString() ?? ""
                : Encoding.UTF8.GetString(token.ValueSpan);
        }
        catch (InvalidOperationException)
        {
            throw TableBuilder.Error(line, "an escape is half of a character");
        }
    }
}
