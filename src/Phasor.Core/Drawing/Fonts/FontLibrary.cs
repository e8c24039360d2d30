using System.Runtime.CompilerServices;
using Phasor.Rendering;

namespace Phasor;

/// <summary>What all the texts of a game share: the shaper, the fonts that it has opened, the last fallbacks and the language.</summary>
internal sealed class FontLibrary(Func<TextShaper>? createShaper)
{
    // A tween of a variable font's weight would otherwise keep hundreds.
    private const int MostTypefacesOfAFont = 64;

    // A font that nothing else holds takes its typefaces with it.
    private readonly ConditionalWeakTable<Font, Dictionary<Variant, OutlineTypeface>> _outlines = [];
    private readonly ConditionalWeakTable<BitmapFont, BitmapTypeface> _bitmaps = [];
    private int _typefacesMade;

    public TextShaper Shaper => field ??= (createShaper ?? TextShaper.CreateDefault)();

    /// <summary>Goes up when every text must be shaped again.</summary>
    public int Version { get; private set; }

    /// <summary>The fonts to try after a text's own.</summary>
    public Font[] Fallbacks { get; set => field = Change(field, value); } = [];

    /// <summary>The language of a text that names none; or null, which leaves the letter forms to the font.</summary>
    public string? Language { get; set => field = Change(field, value); }

    public RunCache Runs => field ??= new();

    public Itemizer Itemizer => field ??= new();

    public Typeface GetTypeface(FontFace face, int weight, bool italic, string? variations)
    {
        if (face is BitmapFont bitmap)
            return _bitmaps.GetValue(bitmap, static font => new(font));

        var font = (Font)face;
        var match = font.Match(weight, italic);
        var variant = new Variant(match, match.NearestWeight(weight), OutlineTypeface.MakesUpBold(match, weight), italic, variations);
        var known = _outlines.GetValue(font, static _ => []);
        if (known.TryGetValue(variant, out var typeface))
            return typeface;

        if (known.Count == MostTypefacesOfAFont)
            known.Clear();
        return known[variant] = new(this, font, match, weight, italic, variations) { Number = ++_typefacesMade };
    }

    private T Change<T>(T old, T value)
    {
        if (!EqualityComparer<T>.Default.Equals(old, value))
            Version++;
        return value;
    }

    private readonly record struct Variant(OpenTypeFace Face, int Weight, bool MakesUpBold, bool Italic, string? Variations);
}
