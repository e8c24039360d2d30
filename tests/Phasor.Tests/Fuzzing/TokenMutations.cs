using System.Text;
using System.Text.RegularExpressions;

namespace Phasor.Tests;

/// <summary>Damage to text that mostly leaves it well formed, so that it gets past the parser and reaches the reader.</summary>
internal static partial class TokenMutations
{
    private const int LongestRepeat = 200_000;

    private static readonly string[] Numbers =
    [
        "0", "1", "-1", "2", "-0", "0.5", "-0.5", "255", "999", "4096", "16384", "65535", "65536", "1048576", "-1048576", "16777216",
        "-16777216", "268435455", "1000000000", "-1000000000", "2147483647", "2147483648", "-2147483648", "4294967295", "4294967296",
        "9223372036854775808", "1e19", "3e38", "-3e38", "1e39", "1e308", "1e999", "1e-9", "1e-45", "1e-320", "NaN", "Infinity",
    ];

    private static readonly string[] Texts =
    [
        "", " ", ".", "..", "/", "a/", "\\\\", "#", "-", "true", "(", "\\u0000", "\\ud800", "a\\udc00.wav", "&#10;", "&#0;", "\\n",
        new('x', 5000),
    ];

    private static readonly string[] JsonValues = ["null", "true", "7", "\"\"", "[]", "{}", "[null]", "[[]]", "[{}]", "{\"\":{}}"];

    /// <param name="file">What to damage.</param>
    /// <param name="donor">Another file of the kind, which lends its parts.</param>
    /// <param name="random">Picks the damage.</param>
    public static byte[] Apply(byte[] file, byte[] donor, RandomSource random)
    {
        // Latin-1 gives every byte back as it was.
        string text = Encoding.Latin1.GetString(file);
        string other = Encoding.Latin1.GetString(donor);
        string Swap(Regex part, Func<string, string> change) => Find(part, text, random) is { } found
            ? text[..found.Index] + change(found.Value) + text[(found.Index + found.Length)..]
            : text;
        string Borrow(Regex part) => Find(part, other, random)?.Value ?? "";

        var (element, comma) = text.AsSpan().IndexOfAny('<', '{') is >= 0 and var start
            ? text[start] == '<' ? (XmlElement(), "") : (JsonMember(), ",")
            : (Line(), "");
        string Repeat(string part) =>
            string.Join(comma, Enumerable.Repeat(part, Math.Clamp(LongestRepeat / part.Length, 2, random.Pick([2, 3, 300]))));

        return Encoding.Latin1.GetBytes(random.Between(0, 11) switch
        {
            0 or 1 => Swap(Number(), _ => random.Pick(Numbers)),
            2 or 3 => Swap(NamedNumber().IsMatch(text) ? NamedNumber() : Number(), _ => random.Pick(Numbers)),
            4 => Swap(Quoted(), _ => $"\"{random.Pick(Texts)}\""),
            5 => Swap(Quoted(), _ => Borrow(Quoted())),
            6 => Swap(Field(), _ => ""),
            7 => Swap(Field(), own => own + Borrow(Field())),
            8 => Swap(element, _ => comma == "" ? "" : random.Pick(JsonValues)),
            9 => Swap(element, Repeat),
            10 => Swap(element, own => own + comma + Borrow(element)),
            _ => comma == "" ? Swap(element, _ => Borrow(element)) : Swap(JsonScalar(), _ => random.Pick(JsonValues)),
        });
    }

    private static Capture? Find(Regex part, string text, RandomSource random) =>
        part.Matches(text) is { Count: > 0 } all && all[random.Between(0, all.Count - 1)] is var match
            ? match.Groups["part"].Success ? match.Groups["part"] : match
            : null;

    [GeneratedRegex(@"-?\b\d+(\.\d+)?\b")]
    private static partial Regex Number();

    // Cells outnumber all other numbers, and would take nearly every turn.
    [GeneratedRegex("""(?<=="?|": ?)-?\d+(\.\d+)?""")]
    private static partial Regex NamedNumber();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(""" \w+=("[^"]*"|[^\s"]+)|"\w+": ?("[^"]*"|[\w.-]+),""")]
    private static partial Regex Field();

    [GeneratedRegex("""(?<=": ?)("[^"]*"|[\w.-]+)""")]
    private static partial Regex JsonScalar();

    [GeneratedRegex(@"[^\n]+\n?")]
    private static partial Regex Line();

    // Both match only where a part starts, and capture it whole, so that parts within parts are found too.
    [GeneratedRegex(@"(?=(?<part><\w[^<>]*/>|<(?<name>\w+)[^<>]*>.*?</\k<name>>))", RegexOptions.Singleline)]
    private static partial Regex XmlElement();

    [GeneratedRegex(@"(?=(?<part>[{\[](?>[^{}\[\]]+|(?<open>[{\[])|(?<-open>[}\]]))*(?(open)(?!))[}\]]))")]
    private static partial Regex JsonMember();
}
