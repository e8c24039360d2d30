using System.Numerics;

namespace Phasor.UI;

/// <summary>Which parts a style is for, as in <c>button.primary:hover</c>. The part <c>*</c> is any.</summary>
internal readonly record struct Selector(string Part, string? Variant, WidgetStates States)
{
    /// <summary>The higher is applied later: states over variants, variants over parts, and states in their enum's order.</summary>
    public int Specificity =>
        BitOperations.PopCount((uint)States) << 8 | (int)States << 2 | (Variant is null ? 0 : 2) | (Part == "*" ? 0 : 1);

    /// <exception cref="ArgumentException">It is no selector.</exception>
    public static Selector Parse(string selector)
    {
        string[] pieces = selector.Split(':', StringSplitOptions.TrimEntries);
        string[] names = pieces[0].Split('.', 2);
        string part = names[0].ToLowerInvariant();
        if (part != "*" && !BuiltInStyles.Parts.Contains(part) && !part.StartsWith("x-", StringComparison.Ordinal))
        {
            throw new ArgumentException(
                $"No widget has a part \"{names[0]}\". There are: {NearNames.List(part, BuiltInStyles.Parts)}. Begin yours with \"x-\".");
        }

        var states = WidgetStates.None;
        foreach (string name in pieces[1..])
        {
            states |= name.All(char.IsLetter) && Enum.TryParse(name, ignoreCase: true, out WidgetStates state)
                ? state
                : throw new ArgumentException($"\"{name}\" is no state. There are: checked, focus, hover, pressed, invalid and disabled.");
        }

        return new(part, names.ElementAtOrDefault(1), states);
    }

    public override string ToString() => Part + (Variant is null ? "" : $".{Variant}")
        + (States == default ? "" : $":{States}".Replace(", ", ":", StringComparison.Ordinal).ToLowerInvariant());

    public bool Matches(string part, string? variant, WidgetStates states) => (Part == "*" || Part == part)
        && (Variant is null || Variant.Equals(variant, StringComparison.OrdinalIgnoreCase)) && (states & States) == States;
}
