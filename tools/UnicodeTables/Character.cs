using Phasor.Rendering;

namespace UnicodeTables;

/// <summary>All that Core knows of a code point. Only a few hundred of these differ.</summary>
internal readonly record struct Character(BidiClass Bidi, LineBreakClass LineBreak, string Script, CharacterTraits Traits)
{
    private static readonly string[] ConjunctScripts = ["Beng", "Deva", "Gujr", "Mlym", "Orya", "Telu"];

    public static Character[] ReadAll(Database database)
    {
        string[] bidi = database.Values("extracted/DerivedBidiClass.txt", "bc");
        string[] lineBreak = database.Values("extracted/DerivedLineBreak.txt", "lb");
        string[] scripts = database.Values("Scripts.txt", "sc");

        var traits = new CharacterTraits[Database.CodePointCount];
        foreach (var (trait, codePoints) in ReadTraits(database, lineBreak, scripts))
        {
            foreach (int codePoint in codePoints)
                traits[codePoint] |= trait;
        }

        return
        [
            .. Enumerable.Range(0, Database.CodePointCount).Select(
                c => new Character(Enum.Parse<BidiClass>(bidi[c]), Enum.Parse<LineBreakClass>(lineBreak[c]), scripts[c], traits[c])),
        ];
    }

    private static Dictionary<CharacterTraits, IEnumerable<int>> ReadTraits(Database database, string[] lineBreak, string[] scripts)
    {
        const int ZeroWidthJoiner = 0x200D;
        var all = Enumerable.Range(0, Database.CodePointCount);
        string[] widths = database.Values("EastAsianWidth.txt", "ea");
        string[] categories = database.Values("extracted/DerivedGeneralCategory.txt", "gc");
        string[] combining = database.Values("extracted/DerivedCombiningClass.txt", "ccc");
        var pictographs = database.Having("emoji/emoji-data.txt", "Extended_Pictographic");
        var extenders = database.Having("auxiliary/GraphemeBreakProperty.txt", "Extend").Where(c => combining[c] != "0");
        var linkers = Indic("Virama");

        return new()
        {
            [CharacterTraits.DefaultIgnorable] = database.Having("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point"),
            [CharacterTraits.ExtendedPictographic] = pictographs,
            [CharacterTraits.EmojiPresentation] = database.Having("emoji/emoji-data.txt", "Emoji_Presentation"),
            [CharacterTraits.OpeningBracket] = database.Having("BidiBrackets.txt", "o"),
            [CharacterTraits.ClosingBracket] = database.Having("BidiBrackets.txt", "c"),
            [CharacterTraits.EastAsianBracket] = all.Where(c => lineBreak[c] is "OP" or "CP" && widths[c] is "F" or "W" or "H"),
            [CharacterTraits.UnassignedPictographic] = pictographs.Where(c => categories[c] == "Cn"),
            [CharacterTraits.SoutheastAsianMark] = all.Where(c => lineBreak[c] == "SA" && categories[c] is "Mn" or "Mc"),
            [CharacterTraits.ConjunctConsonant] = Indic("Consonant"),
            [CharacterTraits.ConjunctLinker] = linkers,
            [CharacterTraits.ConjunctExtend] = extenders.Append(ZeroWidthJoiner).Except(linkers),
        };

        IEnumerable<int> Indic(string category) =>
            database.Having("IndicSyllabicCategory.txt", category).Where(c => ConjunctScripts.Contains(scripts[c]));
    }
}
