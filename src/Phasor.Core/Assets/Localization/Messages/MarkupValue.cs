using Phasor.Rendering;

namespace Phasor;

/// <summary>How a value is put into a message or into markup, so that it stays text and keeps its direction to itself.</summary>
internal static class MarkupValue
{
    /// <summary>Whether a value would be part of a tag's name, as in <c>Press [{key}]</c>. That bracket is then shown as text.</summary>
    /// <param name="afterBracket">What stands between the open bracket and the value.</param>
    public static bool WouldNameTag(ReadOnlySpan<char> afterBracket) => !afterBracket.TrimStart("/ \t\n").ContainsAny('=', ' ');

    /// <summary>The room that <see cref="Write"/> needs at most.</summary>
    public static int RoomFor(ReadOnlySpan<char> value) => value.Length + 3 * (value.Count('[') + value.Count(']')) + 2;

    /// <summary>Writes a value, and returns its new length.</summary>
    public static int Write(ReadOnlySpan<char> value, Span<char> into, bool escapesBrackets, bool isIsolated)
    {
        int length = 0;
        if (isIsolated)
            into[length++] = BidiIsolation.Opening;
        foreach (char character in value)
        {
            if (escapesBrackets && character is '[' or ']')
            {
                string escape = character == '[' ? "[lb]" : "[rb]";
                escape.CopyTo(into[length..]);
                length += escape.Length;
            }
            else if (!isIsolated || !BidiIsolation.IsIsolate(character))
            {
                into[length++] = character;
            }
        }

        if (isIsolated)
            into[length++] = BidiIsolation.Closing;
        return length;
    }
}
