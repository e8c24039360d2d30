using Phasor.Rendering;
using Phasor.Tests;

namespace Probe;

/// <summary>Prints where the glyphs of many scripts go, and draws them; or draws every glyph of a colour font.</summary>
public sealed class Texts(string does) : Scene
{
    private const string AllPaints = "ABCDEFGHIJ\nKLMNOPQRST\nUVWXYZ[\\]^\n_`abcdefgh";

    protected override void Preload()
    {
        if (does == "paints")
        {
            Load.Font("paints", "fonts/paints.ttf");
            return;
        }

        foreach (var sample in ScriptSample.All)
            Load.Font(sample.Name, $"fonts/{sample.FontFile}", sample.Face);
        Load.Font("inter", "fonts/inter.ttf");
        Load.Font("sbix", "fonts/sbix.ttf");
        Load.Font("emoji", "fonts/emoji.ttf");
    }

    protected override void Create()
    {
        if (does == "paints")
        {
            Add.Text(0, 0, AllPaints, new() { Font = "paints", Size = 80, Color = 0xff00ff });
            return;
        }

        foreach (var (row, sample) in ScriptSample.All.Index())
            Show(row, sample.Words, new() { Font = sample.Name, Language = sample.Language });
        Show(11, "AVATAR 1170 To", new() { Font = "inter", Weight = 637, Italic = true, FontFeatures = "tnum" });
        Show(12, "Office 👩🏽‍🚀 (مرحبا 12) 3️⃣ 🇧🇷", new() { FallbackFonts = ["Arabic", "emoji"] });
        Add.Text(600, 16, "A", new() { Font = "sbix", Size = 75 });
        Console.WriteLine("done");
    }

    private void Show(int row, string words, TextStyle style)
    {
        var text = Add.Text(16, 44 * row, words, style with { Size = 32 });
        var layout = new TextLayout().Run(words, new()
        {
            Font = text.Font,
            FallbackFonts = text.FallbackFonts,
            FontSize = 1000,
            Weight = style.Weight,
            Italic = style.Italic,
            FontFeatures = style.FontFeatures,
            Language = style.Language,
        });
        var places =
            layout.Glyphs.ToArray().Select(glyph => FormattableString.Invariant($"{glyph.Id}@{glyph.Position.X},{glyph.Position.Y}"));
        Console.WriteLine($"{row}: {string.Join(' ', places)}");
    }
}
