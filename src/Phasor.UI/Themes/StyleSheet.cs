namespace Phasor.UI;

/// <summary>A theme's styles in the order that they apply, with the look of each part that has been asked for.</summary>
internal sealed class StyleSheet(Theme theme)
{
    private readonly (Selector Selector, Style Style)[] _rules =
        [.. BuiltInStyles.Of(theme).Concat(theme.Rules).OrderBy(rule => rule.Selector.Specificity)];

    private readonly Dictionary<(string Part, string? Variant), PartStyles> _parts = [];
    private readonly HashSet<string> _seenVariants = [];

    public PartStyles this[string part, string? variant]
    {
        get
        {
            if (!_parts.TryGetValue((part, variant), out var found))
                _parts[(part, variant)] = found = new(this, part, variant, own: null);
            return found;
        }
    }

    /// <summary>Merges the styles that match. A widget's own goes over those with no state, so that it still reacts.</summary>
    public Style Merge(string part, string? variant, WidgetStates states, Style? own)
    {
        var matching = _rules.Where(rule => rule.Selector.Matches(part, variant, states))
            .ToLookup(rule => rule.Selector.States == default, rule => rule.Style);
        return matching[true].Append(own ?? new()).Concat(matching[false]).Aggregate((under, over) => under.Under(over));
    }

    /// <summary>Says, the first time that it is asked, that no style has a variant; and otherwise gives null.</summary>
    public string? ComplainOf(string variant)
    {
        var known = _rules.Select(rule => rule.Selector.Variant).OfType<string>().Distinct();
        return _seenVariants.Add(variant) && !known.Contains(variant, StringComparer.OrdinalIgnoreCase)
            ? $"The theme has no style for the variant \"{variant}\". It has: {NearNames.List(variant, known)}."
            : null;
    }

    /// <summary>The sound of coming into a state.</summary>
    public string? SoundOf(string part, string? variant, WidgetStates state)
    {
        for (int i = _rules.Length - 1; i >= 0; i--)
        {
            var (selector, style) = _rules[i];
            if (style.Sound is not null && selector.States == state && selector.Matches(part, variant, state))
                return style.Sound;
        }

        return null;
    }
}

/// <summary>One part's look in each state.</summary>
internal sealed class PartStyles(StyleSheet sheet, string part, string? variant, Style? own)
{
    private readonly Look?[] _looks = new Look?[2 * (int)WidgetStates.Disabled];

    public Look this[WidgetStates states] => _looks[(int)states] ??= new(sheet.Merge(part, variant, states, own));
}
