namespace Phasor.Tests;

[Parallelizable]
public sealed class PoTableTests
{
    private const string Plural = "msgid \"a\"\nmsgid_plural \"b\"\n";
    private const string ThreeForms = Plural + "msgstr[0] \"0\"\nmsgstr[1] \"1\"\nmsgstr[2] \"2\"\n";

    [Test]
    public void ContextsEscapesAndPluralsAreRead()
    {
        using var game = new Translated(("messages.po", Translated.Seed("pl.po")));

        Assert.That((game.In("pl", "menu|Open"), game.In("pl", "door|Open")), Is.EqualTo(("Otwórz", "Otwarte")));
        Assert.That(game.In("pl", "Hello, {name}!\nWelcome.", ("name", "Ada")), Is.EqualTo("Cześć, \"Ada\"!\nWitaj\t\\o/"));
        Assert.That(game.Counting("pl", "{count} coin", 1, 22, 12), Is.EqualTo(["1 moneta", "22 monety", "12 monet"]));
        Assert.That(game.Warnings, Is.Empty);
    }

    [Test]
    public void FuzzyEmptyAndObsoleteEntriesAreNotTranslations()
    {
        using var game = new Translated(("messages.po", Translated.Seed("pl.po")));

        Assert.That(game.In("pl", "Quit now"), Is.EqualTo("Quit now"));
        Assert.That(game.Translations.Has("Gone"), Is.False);
        Assert.That(game.Translations.FindUntranslated("pl"), Is.EqualTo(["Later", "Quit now"]));
    }

    [Test]
    public void IdsAreTheDefaultLanguagesText()
    {
        using var game = new Translated(("pl.po", Translated.Seed("pl.po")), ("en_GB.po", "msgid \"Later\"\nmsgstr \"Anon\""));

        Assert.That((game.In("en", "menu|Open"), game.In("en", "Later"), game.In("en-GB", "Later")), Is.EqualTo(("Open", "Later", "Anon")));
        Assert.That(game.Counting("en", "{count} coin", 1, 2), Is.EqualTo(["1 coin", "2 coins"]));
        Assert.That(game.Warnings, Is.Empty);
    }

    [Test]
    public void BracesAreTextWhereTheIdShowsThat()
    {
        using var game = new Translated(("a.po", "msgid \"\"\nmsgstr \"Language: German\"\nmsgid \"Type }\"\nmsgstr \"Tippe }\""));

        Assert.That((game.In("de", "Type }"), game.In("en", "Type }")), Is.EqualTo(("Tippe }", "Type }")));
    }

    [TestCase("en.po")]
    [TestCase("en_US.po")]
    public void IdsAreOnlyKeysIfTheDefaultLanguageTranslatesThem(string english)
    {
        using var game = new Translated(
            ("de.po", "msgid \"play\"\nmsgstr \"Los\"\nmsgid \"hi\"\nmsgstr \"Tag {name}\"\nmsgid \"quit\"\nmsgstr \"Ende\""),
            (english, "msgid \"play\"\nmsgstr \"Play\"\nmsgid \"hi\"\nmsgstr \"Hi {name}\""));
        Assert.That(game.Warnings, Is.Empty);

        Assert.That((game.In("en", "play"), game.In("en", "quit")), Is.EqualTo(("Play", "quit")));
        Assert.That(game.Translations.MissingKeys, Is.EqualTo(["quit"]));
    }

    [TestCase("fr", "nplurals=3; plural=n<2 ? 0 : n%1000000 ? 2 : 1;", "0 0 0 2 2")]
    [TestCase("cs", "nplurals=3; plural=(n==1 && n%1==0) ? 0 : (n%1!=0) ? 1 : 2", "2 0 1 2 2")]
    [TestCase("ru", "nplurals=INTEGER; plural=EXPRESSION;", "2 0 2 1 2")]
    public void FractionsTakeTheFormThatCldrGivesThem(string language, string header, string forms)
    {
        using var game = new Translated(($"{language}.po", Header(header) + ThreeForms));

        Assert.That(string.Join(' ', game.Counting(language, "a", 0, 1, 1.5, 2, 5)), Is.EqualTo(forms));
    }

    [Test]
    public void FormulaAgreesWithGettext()
    {
        Needs.Program("msgfmt", "gettext");
        Needs.Program("ngettext", "gettext-base");
        string text = Header("nplurals=3; plural=!(n%7) || n-1 == 2*3+4 ? 2 : n/3%2 != 0 && n <= 17 == 1;") + ThreeForms;
        using var folder = new TempFolder();
        Directory.CreateDirectory(folder["pl/LC_MESSAGES"]);
        File.WriteAllText(folder["pl.po"], text);
        using var game = new Translated(("pl/LC_MESSAGES/game.po", text));

        var gettext = ChildProcess.Run(
            "sh",
            ["-c", "msgfmt pl.po -o pl/LC_MESSAGES/game.mo && for n in $(seq 0 24); do ngettext -d game a b $n; done"],
            new() { ["TEXTDOMAINDIR"] = folder.Root, ["LANGUAGE"] = "pl", ["LC_ALL"] = "C.utf8" },
            folder.Root);

        Assert.That(string.Concat(Enumerable.Range(0, 25).Select(n => game.In("pl", "a", ("n", n)))), Is.EqualTo(gettext.Output));
    }

    [TestCase("msgid \"a\"\nmsgstr \"\"\n\nmsgid \"a\"\nmsgstr \"\"", "On line 4, the key \"a\" is a duplicate of the one on line 1")]
    [TestCase("msgid \"a\"\nmsgstr \"b", "On line 2, a string has no closing quote")]
    [TestCase("msgid \"a\"\nmsgstr \"say \"b\"\"", "On line 2, there is text outside the quotes")]
    [TestCase("msgid \"a\"\nmsgstr \"\\q\"", "On line 2, \\q is no escape")]
    [TestCase("msgid \"a\"\nmsgid \"b\"", "On line 2, msgstr should come next")]
    [TestCase("msgid \"a\"\nmsgstr \"b\"\n<<<<<<< HEAD", "On line 3, msgid should come next, and not \"<<<<<<< HEAD\"")]
    [TestCase("\nmsgid \"a\"", "On line 2, the file ends after msgid")]
    [TestCase(Plural + "msgstr[1] \"x\"", "On line 3, msgstr[0] should come next")]
    [TestCase(ThreeForms, "On line 3, \"a\" has 3 plural forms, and de has nplurals=2")]
    [TestCase(Plural + "msgstr[0] \"x\"\nmsgstr[1] \"{count\"", "On line 4, \"a\" in de has a { that is never closed")]
    public void BadEntryNamesItsLine(string text, string problem) => Assert.That(Translated.Refusal("de.po", text), Does.Contain(problem));

    [TestCase("nplurals=3; plural=n;", "gives form 1000 for n = 1000")]
    [TestCase("nplurals=3; plural=(n > 1;", "has a formula that ends too soon")]
    [TestCase("nplurals=3; plural=n = 1;", "has a formula that makes no sense from \"=1\"")]
    [TestCase("plural=0;", "needs an nplurals")]
    public void BadPluralFormsNamesItsLine(string header, string problem) =>
        Assert.That(Translated.Refusal("de.po", Header(header) + ThreeForms), Does.Contain($"On line 3, Plural-Forms {problem}"));

    [TestCase(Plural + "msgstr[0] \"x\"\nmsgstr[1] \"\"", "On line 4 of \"de.po\", the plural form msgstr[1] of \"a\" is empty")]
    [TestCase("#, c-format\nmsgid \"%d\"\nmsgstr \"%d\"", "On line 2 of \"de.po\", an entry has printf's placeholders")]
    public void DoubtfulEntryWarns(string text, string warning)
    {
        using var game = new Translated(("de.po", text));

        Assert.That(game.Warnings, Has.One.Items.And.All.Contains(warning));
    }

    private static string Header(string forms) =>
        $"msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n\"Plural-Forms: {forms}\\n\"\n\n";
}
