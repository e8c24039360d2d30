using System.Globalization;

namespace Phasor.Rendering;

/// <summary>The value of an OpenType feature, or of an axis of a variable font.</summary>
/// <param name="Tag">Its four letters, with the first in the highest byte.</param>
/// <param name="Value">For a feature, 0 is off, 1 is on, and more chooses an alternative.</param>
public readonly record struct FontSetting(uint Tag, float Value)
{
    internal static uint TagOf(ReadOnlySpan<char> name) => (uint)(name[0] << 24 | name[1] << 16 | name[2] << 8 | name[3]);

    /// <summary>Reads a list such as <c>tnum, -liga, wdth=75</c>. CSS's <c>"wdth" 75</c> and <c>"liga" off</c> do as well.</summary>
    /// <param name="list">The settings.</param>
    /// <param name="property">What messages call the list.</param>
    /// <param name="into">Gets them, unless they are only to be checked.</param>
    internal static void Parse(ReadOnlySpan<char> list, string property, ScratchList<FontSetting>? into)
    {
        var entry = Read(list, into);
        if (!entry.IsEmpty)
        {
            throw new ArgumentException(
                $"\"{entry}\" is no setting of a font. Give tags of four letters, with commas between them: \"tnum, -liga, wdth=75\".",
                property);
        }
    }

    /// <summary>Passes a list on if it can be read.</summary>
    internal static string? Checked(string? list, string property)
    {
        Parse(list, property, into: null);
        return list;
    }

    internal static bool IsValid(ReadOnlySpan<char> list) => Read(list, into: null).IsEmpty;

    /// <summary>Returns the first entry that cannot be read, or nothing.</summary>
    private static ReadOnlySpan<char> Read(ReadOnlySpan<char> list, ScratchList<FontSetting>? into)
    {
        foreach (var range in list.Split(','))
        {
            var entry = list[range].Trim();
            if (entry.IsEmpty)
                continue;
            if (ParseOne(entry) is not { } setting)
                return entry;

            into?.Add(setting);
        }

        return [];
    }

    private static FontSetting? ParseOne(ReadOnlySpan<char> entry)
    {
        var rest = entry.TrimStart("+-\"'");
        if (rest.Length < 4 || rest[..4].ContainsAnyExceptInRange('0', 'z') || (rest.Length > 4 && !"\"'= ".Contains(rest[4])))
            return null;

        uint tag = TagOf(rest);
        var value = rest[4..].TrimStart("\"'= ");
        if (value is "" or "on" or "off")
            return new(tag, entry[0] == '-' || value is "off" ? 0 : 1);

        bool isNumber = float.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out float number);
        return isNumber && float.IsFinite(number) ? new(tag, number) : null;
    }
}
