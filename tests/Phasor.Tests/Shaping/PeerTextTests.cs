using System.Text.Json;
using Phasor.Rendering;

namespace Phasor.Tests;

/// <summary>Holds our text against that of HarfBuzz's and Pango's own programs.</summary>
public sealed class PeerTextTests : GLFixture
{
    private const int Size = 48;

    private static IReadOnlyList<ScriptSample> Samples => ScriptSample.All;

    [TestCaseSource(nameof(Samples))]
    public void GlyphsAndPlacesAreThoseOfHbShape(ScriptSample sample)
    {
        var style =
            new TextLayoutStyle { Font = SystemFonts.Noto(sample.FontFile, sample.Face), FontSize = 1000, Language = sample.Language };
        var layout = new TextLayout().Run(sample.Words, style);

        string json = RunHarfBuzz("hb-shape", sample, "--font-size=1000", "--output-format=json", "--no-glyph-names");
        int pen = 0;
        List<(int, float, float)> expected = [];
        foreach (var glyph in JsonElement.Parse(json).EnumerateArray())
        {
            expected.Add((glyph.GetProperty("g").GetInt32(), pen + glyph.GetProperty("dx").GetInt32(), glyph.GetProperty("dy").GetInt32()));
            pen += glyph.GetProperty("ax").GetInt32();
        }

        float baseline = layout.Lines[0].Baseline;
        Assert.That(
            layout.Glyphs.ToArray().Select(glyph => (glyph.Id, glyph.Position.X, baseline - glyph.Position.Y)), Is.EqualTo(expected));
        Assert.That(layout.Size.X, Is.EqualTo(pen));
    }

    [TestCaseSource(nameof(Samples))]
    public void PictureIsThatOfHbView(ScriptSample sample)
    {
        using var folder = new TempFolder();
        RunHarfBuzz("hb-view", sample, $"--font-size={Size}", "--foreground=ffffff", "--background=000000", "--margin=60", "-o",
            folder["view.png"]);
        using var game = NewGame(840, 130);
        game.Scene.Add.Text(16, 16, sample.Words, new() { Size = Size, Language = sample.Language }).Font =
            SystemFonts.Noto(sample.FontFile, sample.Face);

        AssertAlike(game.Snapshot(), folder["view.png"], reach: 1);
    }

    [TestCase("وجد اللاعب Ada Lovelace سيفاً بقوة 1,250 في المرحلة (Crystal Cave) بعد معركة طويلة!", TextAlign.Start)]
    [TestCase("She wrote \"שלום עולם, מה שלומך 123?\" and (مرحبا بكم) to all 45 of them.", TextAlign.Start)]
    [TestCase("יש 3-4 חרבות [Level 2: Cave] במחיר 99.5% או $20 בלבד, OK?", TextAlign.Center)]
    public void MixedParagraphIsThatOfPangoView(string paragraph, TextAlign align)
    {
        // This font has all three scripts, so the two programs' ways to fall back play no part.
        const string Path = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";
        Needs.Program("pango-view", "pango1.0-tools");
        using var game = NewGame(560, 300);
        var text = game.Scene.Add.Text(16, 16, paragraph, new() { Size = 40, WrapWidth = 520, FixedWidth = 520, Align = align });
        text.Font = Font.FromBytes(Needs.Bytes(Path, "fonts-dejavu-core"));

        // Pango does not round a line's height.
        text.LineSpacing = 40 * (text.Font.Ascent + text.Font.Descent) - text.LineHeight;
        using var folder = new TempFolder();
        var result = ChildProcess.Run("pango-view",
        [
            "-q", "--font=DejaVu Sans 40", "--dpi=72", "--width=520", "--hinting=none", "--hint-metrics=on", "--subpixel-positions",
            "--antialias=gray", "--foreground=white", "--background=black", $"--align={(align == TextAlign.Center ? "center" : "left")}",
            $"--text={paragraph}", "-o", folder["view.png"],
        ], new() { ["LC_ALL"] = "C.UTF-8" });

        Assert.That(result.ExitCode, Is.Zero, result.Error);
        Assert.That(text.LineCount, Is.GreaterThan(2));
        AssertAlike(game.Snapshot(), folder["view.png"], reach: 2);
    }

    private static string RunHarfBuzz(string program, ScriptSample sample, params string[] options)
    {
        Needs.Program(program, "libharfbuzz-bin");
        string characters = string.Join(',', sample.Words.EnumerateRunes().Select(character => $"{character.Value:x}"));
        var result = ChildProcess.Run(program,
        [
            SystemFonts.PathOf(sample.FontFile), $"--face-index={sample.Face}", $"--language={sample.Language ?? "und"}",
            $"--unicodes={characters}", .. options,
        ]);
        Assert.That(result.ExitCode, Is.Zero, result.Error);
        return result.Output;
    }

    /// <summary>
    /// Each program rounds places in its own way, so every solid pixel of one must have ink of the other within some reach.
    /// </summary>
    private static void AssertAlike(PixelBuffer ours, string path, int reach)
    {
        var theirs = PixelBuffer.Decode(File.ReadAllBytes(path));
        var shift = theirs.BoundsOf(color => color.R > 127).TopLeft - ours.BoundsOf(color => color.R > 127).TopLeft;

        Assert.That(ours.Ink, Is.EqualTo(theirs.Ink).Within(3).Percent);
        Assert.That(Strays(ours, theirs, (int)shift.X, (int)shift.Y), Is.Zero);
        Assert.That(Strays(theirs, ours, -(int)shift.X, -(int)shift.Y), Is.Zero);

        int Strays(PixelBuffer from, PixelBuffer to, int dx, int dy) => from.All.Count(pixel =>
            pixel.Color.R > 200 && !Enumerable.Range(0, (2 * reach + 1) * (2 * reach + 1)).Any(near =>
                HasInk(to, pixel.X + dx + near % (2 * reach + 1) - reach, pixel.Y + dy + near / (2 * reach + 1) - reach)));

        static bool HasInk(PixelBuffer picture, int x, int y) =>
            x >= 0 && y >= 0 && x < picture.Width && y < picture.Height && picture[x, y].R > 50;
    }
}
