using Phasor.Rendering;
using Phasor.Shaping;
using static Phasor.Tests.WebFontFiles;

namespace Phasor.Tests;

[Parallelizable]
public sealed class WebFontTests
{
    private static byte[] Hebrew => Needs.Bytes("/usr/share/fonts/truetype/noto/NotoSansHebrew-Regular.ttf", "fonts-noto-core");

    private static byte[] Thai => Needs.Bytes("/usr/share/fonts/truetype/noto/NotoSansThai-Regular.ttf", "fonts-noto-core");

    [TestCase("/usr/share/fonts/truetype/dejavu/DejaVuSansMono-Bold.ttf", "fonts-dejavu-core")]
    [TestCase("/usr/share/fonts/opentype/cantarell/Cantarell-Regular.otf", "fonts-cantarell")]
    public void EveryGlyphHasItsOutlineAndAdvance(string path, string package)
    {
        byte[] font = Needs.Bytes(path, package);
        AssertSame(font, Unpack(Woff2Compress(font)));
        AssertSame(font, Unpack(Woff(font)));
    }

    [Test]
    public void ACollectionKeepsItsFacesInOrder()
    {
        byte[] packed = Woff2Compress(Collection(Hebrew, Thai));
        byte[][] faces = [Hebrew, Thai, Hebrew];
        for (int face = 0; face < faces.Length; face++)
            AssertSame(faces[face], Unpack(packed), face);

        Assert.That(Font.FromBytes(packed, 1).Name, Is.EqualTo("Noto Sans Thai"));
        Assert.That(Font.FromBytes(packed, "Noto Sans Thai").Name, Is.EqualTo("Noto Sans Thai"));
    }

    [Test]
    public void TablesThatAreNotTransformedStayAsTheyAre()
    {
        var tables = TablesOf(Roboto);
        byte[] packed = Woff2([.. tables.Reverse().Select(table => (table.Key, table.Key is "glyf" or "loca" ? 3 : 0, table.Value))]);
        Assert.That(TablesOf(Unpack(packed)), Is.EqualTo(tables));
        Assert.That(TablesOf(Unpack(packed)).Keys, Is.Ordered.Using((IComparer<string>)StringComparer.Ordinal));
        Assert.That(Font.FromBytes(packed).Name, Is.EqualTo(Font.Default.Name));
    }

    [Test]
    public void DamagedCopiesAreReadOrRefused([Values("woff", "woff2", "collection")] string kind)
    {
        byte[] whole = kind == "woff" ? Woff(Hebrew) : Woff2Compress(kind == "woff2" ? Hebrew : Collection(Hebrew, Thai));
        var random = new RandomSource(1);
        int refused = 0;
        for (int round = 0; round < 300; round++)
        {
            byte[] copy = round % 8 == 0 ? whole[..random.Between(0, whole.Length - 1)] : [.. whole];
            for (int hit = round % 8 / 2; hit >= 0; hit--)
                copy[random.Between(0, 1 << random.Between(6, 15)) % copy.Length] = (byte)random.Pick([0, 255, random.Between(0, 255)]);

            try
            {
                Font.FromBytes(copy);
            }
            catch (InvalidDataException)
            {
                refused++;
            }
        }

        Assert.That(refused, Is.InRange(100, 299));
    }

    [Test]
    public void DamageIsNamed()
    {
        byte[] woff = Woff(Roboto);
        int glyphs = woff.AsSpan().IndexOf("glyf"u8);
        byte[] woff2 = Woff2(("name", 0, new byte[100]));
        AssertRefused(woff[..1000], "cut short: it ends after 1000 bytes");
        AssertRefused(woff2[..^1], "cut short");
        AssertRefused(With(woff, I32(woff, glyphs + 4), 0, 0), "\"glyf\" table is not valid zlib data");
        AssertRefused(With(woff, glyphs + 12, Longs(I32(woff, glyphs + 12) + 1)), "does not unpack to the");
        AssertRefused(With(woff, 48, Longs(0, woff.Length)), "has tables that overlap");
        AssertRefused(With(woff2, 53, 99), "does not unpack to the 99 bytes");
        AssertRefused(With(woff2, 53, 101), "does not unpack to the 101 bytes");
        AssertRefused(With(woff2, 53, 128), "no valid number");
        AssertRefused(With(woff2, 54, 0x11), "not valid Brotli");
        AssertRefused(Woff2(("name", 2, [])), "gives \"name\" the unknown transform 2");
        AssertRefused(Woff2(("name", 0, [1]), ("name", 0, [2])), "\"name\" table is listed twice");
        AssertRefused(Woff2(("glyf", 0, [1]), ("loca", 3, [2])), "only one of");
    }

    [Test]
    public void AClaimPastTheLimitTakesNoMemory()
    {
        byte[] woff2 = Woff2(("name", 0, new byte[1 << 21]));
        foreach (byte[] file in new[] { With(Woff(Roboto), 56, Longs(-1)), With(woff2, 53, 255), [.. "wOFz"u8, .. Longs(1 << 30)] })
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            AssertRefused(file, "the limit is 67108864. Make it smaller, or raise GameConfig.Limits.MaxFontBytes.");
            Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(1 << 20));
        }
    }

    internal static byte[] Unpack(byte[] file) => WebFont.Unpack(file, size => Assert.That(size, Is.LessThan(64 << 20)));

    internal static void AssertRefused(byte[] file, string message) =>
        Assert.That(() => Font.FromBytes(file), Throws.TypeOf<InvalidDataException>().With.Message.Contains(message));

    internal static void AssertSame(byte[] original, byte[] unpacked, int face = 0)
    {
        var wanted = TablesOf(original);
        var found = TablesOf(unpacked, face);

        // The advances are in "hmtx". An encoder drops the signature, and marks the header.
        foreach (string tag in wanted.Keys.Except(["glyf", "loca", "head", "DSIG"]))
            Assert.That(found[tag].AsSpan().SequenceEqual(wanted[tag]), tag);

        var shaper = new HarfBuzzShaper();
        var before = shaper.Open(original, 0, []);
        var after = shaper.Open(unpacked, face, []);
        int drawn = 0;
        for (int glyph = 0; glyph < U16(wanted["maxp"], 4); glyph++)
        {
            var outline = Outline.Of(before, glyph);
            drawn += outline.Count > 0 ? 1 : 0;
            if (!Outline.Of(after, glyph).SequenceEqual(outline))
                Assert.Fail($"Glyph {glyph} has another outline.");
            if (wanted.ContainsKey("glyf") && !BoxAndInstructions(found, glyph).SequenceEqual(BoxAndInstructions(wanted, glyph)))
                Assert.Fail($"Glyph {glyph} has another bounding box, or other instructions.");
        }

        Assert.That(drawn, Is.GreaterThan(U16(wanted["maxp"], 4) / 2));
    }

    private static byte[] BoxAndInstructions(Dictionary<string, byte[]> tables, int glyph)
    {
        int Offset(int index) => U16(tables["head"], 50) == 0 ? 2 * U16(tables["loca"], 2 * index) : I32(tables["loca"], 4 * index);
        byte[] bytes = tables["glyf"][Offset(glyph)..Offset(glyph + 1)];
        if (bytes.Length == 0 || U16(bytes, 0) == 0)
            return [];

        // A composite is stored byte for byte, but for its padding.
        int end = 10 + 2 * U16(bytes, 0);
        return (short)U16(bytes, 0) < 0 ? bytes.AsSpan().TrimEnd((byte)0).ToArray() : bytes[..(end + 2 + U16(bytes, end))];
    }

    private static byte[] With(byte[] file, int at, params byte[] bytes) => [.. file[..at], .. bytes, .. file[(at + bytes.Length)..]];

    private sealed class Outline : GlyphCanvas
    {
        private readonly List<(char, Vector2, Vector2, Vector2)> _steps = [];

        public static List<(char, Vector2, Vector2, Vector2)> Of(ShaperFont font, int glyph)
        {
            var outline = new Outline();
            font.DrawOutline(glyph, outline);
            return outline._steps;
        }

        public override void MoveTo(Vector2 point) => _steps.Add(('M', point, default, default));

        public override void LineTo(Vector2 point) => _steps.Add(('L', point, default, default));

        public override void QuadraticTo(Vector2 control, Vector2 point) => _steps.Add(('Q', control, point, default));

        public override void CubicTo(Vector2 first, Vector2 second, Vector2 point) => _steps.Add(('C', first, second, point));
    }
}
