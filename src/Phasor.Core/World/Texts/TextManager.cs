using System.Text;
using Phasor.Rendering;

namespace Phasor;

/// <summary>What all of a game's texts share: a default style, fallback fonts, and the styles and effects that markup can name.</summary>
public sealed class TextManager
{
    internal static readonly TextStyle NoStyle = new();

    private const int MostNamedInAWarning = 6;

    private readonly AssetCache _cache;
    private readonly FontLibrary _fonts;
    private readonly WarningLog _warnings;
    private readonly HashSet<int> _reportedMissing = [];
    private readonly HashSet<string> _reported = [];

    internal TextManager(AssetCache cache, FontLibrary fonts, WarningLog warnings)
    {
        _cache = cache;
        _fonts = fonts;
        _warnings = warnings;
    }

    /// <summary>
    /// What a new text has where its own style sets nothing. Its fallback fonts count for every text, also for those that are there
    /// already, after the text's own. Set it once its fonts are loaded.
    /// </summary>
    /// <exception cref="AssetException">It names a font that is not loaded.</exception>
    public TextStyle DefaultStyle
    {
        get;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            if (value.Font is { } font)
                _ = _cache.Fonts[font];
            _fonts.Fallbacks = [.. value.FallbackFonts.Select(key => _cache.Fonts[key])];
            field = value;
        }
    } = NoStyle;

    /// <summary>
    /// The styles that markup can name, as <c>[hero]Ada[/hero]</c> does. Only what a style sets about its letters counts.
    /// </summary>
    public IDictionary<string, TextStyle> Styles => NamedStyles;

    /// <summary>The game's own effects, which markup names as it does <c>[wave]</c>.</summary>
    public IDictionary<string, TextEffect> Effects => NamedEffects;

    internal Dictionary<string, TextStyle> NamedStyles { get; } = new(StringComparer.OrdinalIgnoreCase);

    internal Dictionary<string, TextEffect> NamedEffects { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The values in tags, so that markup which is set in every frame makes no garbage.</summary>
    internal StringPool Values => field ??= new();

    internal void OnAssetReplaced(object live, object fresh)
    {
        if (_fonts.Fallbacks.Contains(live))
            _fonts.Fallbacks = [.. _fonts.Fallbacks.Select(font => font == live ? (Font)fresh : font)];
    }

    internal void WarnOnce(string message)
    {
        if (_reported.Add(message))
            _warnings.Warn(message);
    }

    /// <summary>Raises one warning for the characters of a text that no font has, unless all have been reported before.</summary>
    internal void ReportMissing(ShapedText shaped)
    {
        List<Rune>? missing = null;
        foreach (int start in shaped.Missing.Span)
        {
            // The first is the letter, unless it is an accent that is missing.
            ref readonly var cluster = ref shaped.Clusters[shaped.ClusterAt(start)];
            foreach (var character in shaped.Text[start..cluster.End].EnumerateRunes())
            {
                bool isDrawn = UnicodeProperties.IsDefaultIgnorable(character.Value) || cluster.Typeface.Find(character.Value) is not null;
                if (!isDrawn && _reportedMissing.Add(character.Value))
                    (missing ??= []).Add(character);
            }
        }

        if (missing is not null)
            _warnings.Warn(Describe(missing, shaped.ChainOf(0).Choice.Font));
    }

    private static string Describe(List<Rune> missing, FontFace font)
    {
        string named =
            string.Join(", ", missing.Take(MostNamedInAWarning).Select(character => $"\"{character}\" (U+{character.Value:X4})"));
        string more = missing.Count > MostNamedInAWarning ? $" and {missing.Count - MostNamedInAWarning} more" : "";
        return font is Font { Name: var name }
            ? $"Neither the font{(name == "" ? "" : $" \"{name}\"")} nor its fallbacks have {named}{more}, so a box is drawn. "
                + "Add a font that does to FallbackFonts."
            : $"A bitmap font lacks {named}{more}, so a box is drawn. Export it again with all the characters that the game shows.";
    }
}
