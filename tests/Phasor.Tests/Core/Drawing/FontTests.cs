namespace Phasor.Tests;

[Parallelizable]
public sealed class FontTests
{
    private const string OpenType = "/usr/share/fonts/opentype/cantarell/Cantarell-Regular.otf";

    private static readonly string TrueType = Repo.PathTo("src/Phasor.Core/Drawing/Fonts/Roboto-Medium.ttf");

    /// <summary>Runs in a process of its own, where a wild read would end only that process.</summary>
    public static int ReadDamagedCopies(string path)
    {
        byte[] whole = path == "tiny" ? TinyFont.Of("AVaé中😀", kerning: 9) : File.ReadAllBytes(path);
        var random = new RandomSource(1);
        int refused = 0;
        int drawn = 0;
        using var game = Games.With();
        var text = game.Scene.Add.Text(0, 0, "AVa é中😀 Ångström fi 0123 Жук").SetStroke(Color.Black, 2);

        // The offsets that matter lie at the start of the file and of each table.
        int[] starts =
        [
            0,
            .. Enumerable.Range(0, whole[5])
                .Select(table => System.Buffers.Binary.BinaryPrimitives.ReadInt32BigEndian(whole.AsSpan(20 + 16 * table))),
        ];
        for (int round = 0; round < 400; round++)
        {
            byte[] copy = round % 8 == 0 ? whole[..random.Between(0, whole.Length - 1)] : [.. whole];
            for (int hit = round % 8 * round % 8; hit > 0; hit--)
                copy[(random.Pick(starts) + random.Between(0, 1 << random.Between(2, 14))) % copy.Length] =
                    (byte)random.Pick([0, 255, random.Between(0, 255)]);

            try
            {
                text.Font = Font.FromBytes(copy);
            }
            catch (InvalidDataException)
            {
                refused++;
                continue;
            }

            game.Step();
            drawn++;
        }

        Console.WriteLine(refused > 50 && drawn > 50 ? "survived" : $"{refused} refused and {drawn} drawn prove little");
        return 0;
    }

    [TestCase("tiny")]
    [TestCase("ttf")]
    [TestCase("otf")]
    public void DamagedFontsNeverCrashTheProcess(string kind)
    {
        if (kind == "otf")
            Needs.Bytes(OpenType, "fonts-cantarell");

        var result = ChildProcess.Run(Probes.Program, ["fonts", kind switch { "ttf" => TrueType, "otf" => OpenType, _ => kind }]);

        Assert.That((result.ExitCode, result.Output.Trim(), result.Error), Is.EqualTo((0, "survived", "")));
    }

    [Test]
    public void FontThatIsCutAnywhereIsRefused()
    {
        byte[] whole = TinyFont.Of("ab");

        for (int length = 0; length < whole.Length; length++)
            Assert.That(
                () => Font.FromBytes(whole.AsSpan(0, length)), Throws.TypeOf<InvalidDataException>().With.Message.Match("cut short|empty"));
    }

    [TestCase("<html>Not found</html>", "Its format is not known")]
    public void OtherFileNamesItselfAndTheCause(string contents, string cause) => Assert.That(
        () =>
            Games.With(
                new State { Preload = s => s.Load.Font("title", "Title.TTF") },
                new() { Assets = new MemorySource().With("Title.TTF", contents) }),
        Throws.TypeOf<AssetException>().With.Message.Contains($"font \"title\" from \"Title.TTF\". {cause}"));

    [Test]
    public void ReadsOpenTypeOutlines()
    {
        var font = Font.FromBytes(Needs.Bytes(OpenType, "fonts-cantarell"));
        using var game = Games.With();
        var text = game.Scene.Add.Text(0, 0, "AV").SetFontSize(100);
        text.Font = font;

        game.Step();

        Assert.That((text.Font.Name, text.CanDraw("中"), game.Game.Stats.Quads), Is.EqualTo(("Cantarell", false, 2)));
        Assert.That(text.Width, Is.InRange(100, 140));
    }
}
