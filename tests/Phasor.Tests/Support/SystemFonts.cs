using System.Collections.Concurrent;

namespace Phasor.Tests;

/// <summary>Fonts from Debian's packages, and the repository's own. Each is read once.</summary>
internal static class SystemFonts
{
    private static readonly ConcurrentDictionary<(string, int), Font> Read = [];

    public static Font Arabic => Noto("NotoSansArabic-Regular.ttf");

    public static Font Hebrew => Noto("NotoSansHebrew-Regular.ttf");

    public static Font Devanagari => Noto("NotoSansDevanagari-Regular.ttf");

    public static Font Emoji => Own("samples/Gallery/assets/fonts/emoji.ttf");

    public static Font Inter => Own("samples/Gallery/assets/fonts/inter.ttf");

    public static string PathOf(string notoFile) =>
        $"/usr/share/fonts/{(notoFile == ScriptSample.CjkFile ? "opentype" : "truetype")}/noto/{notoFile}";

    public static Font Noto(string file, int face = 0) => Read.GetOrAdd(
        (file, face),
        _ => Font.FromBytes(Needs.Bytes(PathOf(file), file == ScriptSample.CjkFile ? "fonts-noto-cjk" : "fonts-noto-core"), face));

    public static Font Own(string path) => Read.GetOrAdd((path, 0), _ => Font.FromBytes(File.ReadAllBytes(Repo.PathTo(path))));

    /// <summary>A game whose texts are squares of 8 pixels in cells of 10, with a few Hebrew letters.</summary>
    public static TestGame WithSquares(this TestGame game)
    {
        game.Game.Cache.Fonts.Add("squares", Font.FromBytes(TinyFont.Of(" ,-.123[]abcd\u0301אבגד…")));
        game.Game.Texts.DefaultStyle = new() { Font = "squares", Size = 10 };
        return game;
    }
}
