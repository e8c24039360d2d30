using System.Text;

namespace Phasor.Tests;

[Parallelizable]
public sealed class SheetTableTests
{
    private const string Rows = "play,Play,Jogar\nbye,\"Bye, \"\"friend\"\"\",\"Até\nlogo; tchau\"\n";

    [TestCase("key,en,pt-BR\n" + Rows)]
    [TestCase("\uFEFFKeys,EN,PT-br\n" + Rows)]
    [TestCase("Key,En,Pt Br\n" + Rows)]
    [TestCase(",en,pt_BR\n" + Rows)]
    [TestCase("ID,English,Portuguese (Brazil)\n" + Rows)]
    [TestCase("String ID,English(en),Português (pt-BR)\n" + Rows)]
    [TestCase("My \"strings,,\n\"Exported, today\",,\n,,\n\nkey,en,pt-BR\n,,\n\nMENU,,\n# a note, with a comma,\n" + Rows + ",,\n\n")]
    [TestCase(",English,Portuguese\nkey,en,pt-BR\n" + Rows + "key,en,pt-BR")]
    [TestCase("key,en,pt-BR,,\n" + Rows)]
    [TestCase("key;en;pt-BR\r\nplay;Play;Jogar\r\nbye;\"Bye, \"\"friend\"\"\";\"Até\r\nlogo; tchau\"")]
    [TestCase("sep=~\rkey~en~pt-BR\rplay~Play~Jogar\rbye~Bye, \"friend\"~Até\\nlogo; tchau\r")]
    [TestCase("key\ten\tpt-BR\nplay\tPlay\tJogar\nbye\tBye, \"friend\"\t\"Até\nlogo; tchau\"\n")]
    [TestCase("key , en , pt-BR\n play , Play , Jogar \nbye , \"Bye, \"\"friend\"\"\" , \"Até\nlogo; tchau\"\n")]
    [TestCase("No,Context,Key,en,Max length,pt-BR,_x\n1,{,play,Play,8,Jogar,}\n2,,bye,\"Bye, \"\"friend\"\"\",,Até\\nlogo; tchau\n")]
    [TestCase(",key,en,pt-BR\n,play,Play,Jogar\n,bye,\"Bye, \"\"friend\"\"\",Até\\nlogo; tchau\n")]
    public void SheetReadsTheSameHoweverItWasSaved(string text)
    {
        using var game = new Translated(("strings.csv", text));

        AssertClean(game);
    }

    [TestCase("utf-16")]
    [TestCase("utf-16BE")]
    public void ExcelsUnicodeTextLoads(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        using var game = new Translated();

        game.Load("strings.TXT", [.. encoding.Preamble, .. encoding.GetBytes("key,en,pt-BR\n" + Rows)]);

        AssertClean(game);
    }

    [TestCase("key,en,id,no\nyes,Yes,Ya,Ja", "en id no")]
    [TestCase("id,en,id,no\nyes,Yes,Ya,Ja", "en id no")]
    [TestCase(",en,id\nyes,Yes,Ya", "en id")]
    [TestCase("Key,Id,English(en)\nyes,8812,Yes", "en")]
    [TestCase("key,English (UK),Chinese (Simplified),Deutsch,es-419,iw\nyes,Yes", "en-GB zh-Hans de es-419 he")]
    public void HeadingsNameTheirLanguages(string text, string languages)
    {
        using var game = new Translated(("strings.csv", text));

        Assert.That(string.Join(' ', game.Translations.Languages), Is.EqualTo(languages));
        Assert.That(game.In("en", "yes"), Is.EqualTo("Yes"));
    }

    [Test]
    public void SpacesAndQuotesThatBelongToATextAreKept()
    {
        using var game = new Translated(("a.tsv", "key\ten\nlabel\tScore: \nquote\t\"Run,\" he said\npath\tC:\\\\new\n"));

        Assert.That((game.In("en", "label"), game.In("en", "quote")), Is.EqualTo(("Score: ", "\"Run,\" he said")));
        Assert.That(game.In("en", "path"), Is.EqualTo(@"C:\new"));
    }

    [Test]
    public void OneLanguageCanBeTakenFromASheetOrNamedForIt()
    {
        using var game = new Translated(("fr.csv", "identifier,source_phrase,translation\nplay,Play,Jouer"));

        game.Load("all.csv", "key,en,de\nplay,Play,Spielen"u8.ToArray(), "de");

        Assert.That(game.Translations.Languages, Is.EqualTo(["fr", "de"]));
        Assert.That((game.In("fr", "play"), game.In("de", "play")), Is.EqualTo(("Jouer", "Spielen")));
    }

    [TestCase("key,en\na,\"1\n2\"\nb,B\n\na,C", "On line 6, the key \"a\" is a duplicate of the one on line 2")]
    [TestCase("key,en\na,Hello, you", "On line 2, \"a\" has more cells than the header")]
    [TestCase("key,en\na,A\nb,\"B\nc,C", "On line 3, a cell starts with a quote and does not end with one")]
    [TestCase("key,en\n,Lost", "On line 2, the text \"Lost\" has no key")]
    [TestCase("key,en,de\na,\"A\nB\",Hallo {name", "On line 3, \"a\" in de has a { that is never closed")]
    [TestCase("Title\nkey,pt_BR,pt-br", "On line 2, the header has two columns for pt-BR")]
    [TestCase("play,Play,Spielen\nno,No,Nein", "None of its first 20 rows is a header")]
    [TestCase("", "It is empty")]
    [TestCase("k\0e\0y\0", "UTF-16 with no byte order mark")]
    public void BadSheetNamesItsFileAndLine(string text, string problem) =>
        Assert.That(Translated.Refusal("text/a.csv", text), Does.StartWith("Cannot load translations \"text/a.csv\"").And.Contain(problem));

    [TestCase("key,en,Germn\na,A,B", "On line 1 of \"a.csv\", column 3, \"Germn\", names no language")]
    [TestCase("key,en,de\na,Hi {name},Hallo {Name}", "On line 2 of \"a.csv\", \"a\" has the argument {Name}, which the text in en lacks")]
    [TestCase("key,ru\nn_one,{count}\nn_many,{count}\nn_other,{count}", "On line 2 of \"a.csv\", \"n\" lacks the plural form \"few\"")]
    [TestCase("key,de\nn_one,a\nn_few,b\nn_other,c", "\"n\" has the plural form \"few\", which de never uses")]
    [TestCase("key,en\nn_one,{count} coin\nn_ohter,{count} coins", "On line 2 of \"a.csv\", \"n_one\" in en looks like a plural form")]
    public void DoubtfulSheetLoadsWithOneWarning(string text, string warning)
    {
        using var game = new Translated(("a.csv", text));

        game.Load("b.csv", "key,fr\nz,Z"u8.ToArray());

        Assert.That(game.Warnings, Has.One.Items.And.All.Contains(warning));
    }

    [Test]
    public void SheetPastTheLimitIsRefused() => Assert.That(
        Translated.Refusal("a.csv", "key,en\n" + new string(',', 500), new() { Limits = new() { MaxElements = 100 } }),
        Does.Contain("raise GameConfig.Limits.MaxElements"));

    private static void AssertClean(Translated game)
    {
        Assert.That(game.Translations.Languages, Is.EqualTo(["en", "pt-BR"]));
        Assert.That((game.In("en", "play"), game.In("en", "bye")), Is.EqualTo(("Play", "Bye, \"friend\"")));
        Assert.That((game.In("pt-BR", "play"), game.In("pt-BR", "bye")), Is.EqualTo(("Jogar", "Até\nlogo; tchau")));
        Assert.That(game.Translations.FindUntranslated("ja"), Is.EqualTo(["bye", "play"]));
        Assert.That(game.Warnings, Is.Empty);
    }
}
