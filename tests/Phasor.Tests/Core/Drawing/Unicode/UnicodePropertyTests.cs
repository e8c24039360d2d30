using System.Text;
using Phasor.Rendering;
using static Phasor.Tests.Unicode.UnicodeFiles;

namespace Phasor.Tests.Unicode;

/// <summary>Holds the committed tables to Debian's files, for every code point.</summary>
[Parallelizable]
public sealed class UnicodePropertyTests
{
    private const int Count = 0x110000;

    [Test]
    public void BidiClassesAgree() =>
        AssertAgree(Read("extracted/DerivedBidiClass.txt", Enum.Parse<BidiClass>, "bc"), UnicodeProperties.BidiClassOf);

    [Test]
    public void LineBreakClassesAgree() =>
        AssertAgree(Read("LineBreak.txt", Enum.Parse<LineBreakClass>), UnicodeProperties.LineBreakClassOf);

    [Test]
    public void ScriptsAgree() => AssertAgree(
        Read("Scripts.txt", tag => Convert.ToUInt32(Convert.ToHexString(Encoding.ASCII.GetBytes(tag)), 16), "sc"),
        UnicodeProperties.ScriptOf);

    [Test]
    public void MirrorsAgree() => AssertAgree(
        [.. Read("BidiMirroring.txt", value => value == "<none>" ? 0 : Hex(value)).Select((mirror, c) => mirror == 0 ? c : mirror)],
        UnicodeProperties.MirrorOf);

    [Test]
    public void IgnorablesAndEmojiAgree()
    {
        AssertAgree(Having("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point"), UnicodeProperties.IsDefaultIgnorable);
        AssertAgree(Having("emoji/emoji-data.txt", "Extended_Pictographic"), UnicodeProperties.IsExtendedPictographic);
        AssertAgree(Having("emoji/emoji-data.txt", "Emoji_Presentation"), UnicodeProperties.HasEmojiPresentation);
    }

    [Test]
    public void BracketsAgreeAndAreOneUnitWithTheirMirrorForAPartner()
    {
        bool[] opening = Having("BidiBrackets.txt", "o");
        bool[] closing = Having("BidiBrackets.txt", "c");
        var pairs = Data("BidiBrackets.txt").Select(line => line.Text.Split("; "))
            .Select(row => (Bracket: Hex(row[0]), Partner: Hex(row[1])));

        AssertTrait(CharacterTraits.OpeningBracket, c => opening[c]);
        AssertTrait(CharacterTraits.ClosingBracket, c => closing[c]);
        Assert.That(pairs.Where(pair => pair.Bracket > 0xFFFF || UnicodeProperties.MirrorOf(pair.Bracket) != pair.Partner), Is.Empty);
    }

    [Test]
    public void TraitsForLineBreakingAgree()
    {
        string[] classes = Read("LineBreak.txt", name => name);
        string[] categories = Read("extracted/DerivedGeneralCategory.txt", name => name);
        string[] widths = Read("EastAsianWidth.txt", name => name);

        AssertTrait(CharacterTraits.EastAsianBracket, c => classes[c] is "OP" or "CP" && widths[c] is "F" or "W" or "H");
        AssertTrait(CharacterTraits.SoutheastAsianMark, c => classes[c] == "SA" && categories[c] is "Mn" or "Mc");
        AssertTrait(CharacterTraits.UnassignedPictographic, c => categories[c] == "Cn" && UnicodeProperties.IsExtendedPictographic(c));
    }

    [Test]
    public void TraitsForConjunctsAgree()
    {
        bool[] scripts = Read("Scripts.txt", name => name is "Bengali" or "Devanagari" or "Gujarati" or "Malayalam" or "Oriya" or "Telugu");
        bool[] consonants = Having("IndicSyllabicCategory.txt", "Consonant");
        bool[] extenders = Having("auxiliary/GraphemeBreakProperty.txt", "Extend");
        bool[] combining = Read("extracted/DerivedCombiningClass.txt", name => name is not ("0" or "Not_Reordered"));
        static bool IsLinker(int c) => c is 0x94D or 0x9CD or 0xACD or 0xB4D or 0xC4D or 0xD4D;

        AssertTrait(CharacterTraits.ConjunctConsonant, c => scripts[c] && consonants[c]);
        AssertTrait(CharacterTraits.ConjunctLinker, IsLinker);
        AssertTrait(CharacterTraits.ConjunctExtend, c => c == 0x200D || (extenders[c] && combining[c] && !IsLinker(c)));
    }

    [TestCase(-1)]
    [TestCase(Count)]
    [TestCase(int.MaxValue)]
    public void NumberThatIsNoCodePointIsUnassigned(int number)
    {
        Assert.That(UnicodeProperties.LineBreakClassOf(number), Is.EqualTo(LineBreakClass.XX));
        Assert.That(UnicodeProperties.TraitsOf(number), Is.EqualTo(CharacterTraits.None));
        Assert.That(UnicodeProperties.MirrorOf(number), Is.EqualTo(number));
    }

    private static void AssertTrait(CharacterTraits trait, Func<int, bool> expected) => Assert.That(
        Differences(c => expected(c) != ((UnicodeProperties.TraitsOf(c) & trait) != 0)), Is.Empty, trait.ToString());

    private static void AssertAgree<T>(T[] expected, Func<int, T> actual) =>
        Assert.That(Differences(c => !EqualityComparer<T>.Default.Equals(expected[c], actual(c))), Is.Empty);

    private static string[] Differences(Func<int, bool> differs) =>
        [.. Enumerable.Range(0, Count).Where(differs).Take(20).Select(c => $"{c:X4}")];

    private static bool[] Having(string file, string value)
    {
        bool[] has = new bool[Count];
        foreach (var (range, _) in Ranges(file).Where(entry => entry.Value == value))
            has.AsSpan(range).Fill(true);
        return has;
    }

    /// <summary>A file's value for each code point. Given the property's name, it shortens the values before they are parsed.</summary>
    private static T[] Read<T>(string file, Func<string, T> parse, string? property = null)
    {
        var shortNames = Data("PropertyValueAliases.txt").Select(line => line.Text.Split(';', StringSplitOptions.TrimEntries))
            .Where(row => row[0] == property).ToDictionary(row => row[2], row => row[1]);
        var values = new T[Count];
        foreach (var (range, value) in Ranges(file))
            Array.Fill(values, parse(shortNames.GetValueOrDefault(value, value)), range.Start.Value, range.End.Value - range.Start.Value);
        return values;
    }

    /// <summary>A file's defaults come before its data, which then replace them.</summary>
    private static IEnumerable<(Range Range, string Value)> Ranges(string file) =>
        from line in Lines(file)
        let row = line.Replace("# @missing:", "", StringComparison.Ordinal).Split('#')[0].Split(';', StringSplitOptions.TrimEntries)
        where row.Length > 1
        let ends = row[0].Split("..")
        select (Hex(ends[0])..(Hex(ends[^1]) + 1), row[^1]);
}
