using System.Globalization;

namespace Phasor.Testing;

/// <summary>Writes values as C#. Whatever a game or a player has named stays text in the code.</summary>
internal static class CSharpText
{
    public static string Quote(string? text) => $"\"{string.Concat((text ?? "").Select(c => c is '"' or '\\' ? $"\\{c}" : Show(c)))}\"";

    /// <summary>The text as one line that cannot end a comment, or turn the code around it.</summary>
    public static string Line(string text) => string.Concat(text.Select(Show));

    public static string Number(float value) => value.ToString(CultureInfo.InvariantCulture) + (value == (int)value ? "" : "f");

    /// <summary>The type's whole name, if other code can name it.</summary>
    public static string? NameOf(Type type) => type is { IsVisible: true, IsGenericType: false } ? type.FullName!.Replace('+', '.') : null;

    private static string Show(char c) => c switch
    {
        '\n' => "\\n",
        '\t' => "\\t",
        (>= ' ' and <= '~') => c.ToString(),
        _ => char.IsLetterOrDigit(c) ? c.ToString() : $"\\u{(int)c:x4}",
    };
}
