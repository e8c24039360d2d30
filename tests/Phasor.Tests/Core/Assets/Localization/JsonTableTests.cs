namespace Phasor.Tests;

[Parallelizable]
public sealed class JsonTableTests
{
    [Test]
    public void NestedKeysListsAndPluralsAreRead()
    {
        using var game = new Translated(("de.json", Translated.Seed("de.json")));

        Assert.That(game.In("de", "menu.tips.1"), Is.EqualTo("Duck dich!"));
        Assert.That(game.In("de", "hello", ("name", "Ada")), Is.EqualTo("Grüß dich, Ada! Spielen?"));
        Assert.That(game.Counting("de", "coins", 0, 1, 1.5, 2000), Is.EqualTo(["0 Münzen", "1 Münze", "1,5 Münzen", "2.000 Münzen"]));
        Assert.That(game.Counting("de", "lives", 0, 1, 2), Is.EqualTo(["Kein Leben", "Ein Leben", "2 Leben"]));
        Assert.That(game.In("de", "lives", ("name", "Ada"), ("left", 1)), Is.EqualTo("Ein Leben"));
        Assert.That(game.Warnings, Is.Empty);
    }

    [TestCase("de.json", """{ "a.b": "Ja", "c": null, "d": "", /* note */ }""")]
    [TestCase("locales/de/ui.json", """{ "a": { "b": "Ja" } }""")]
    [TestCase("strings.de.json", """{ "a.b": { "message": "Ja", "description": "Not {parsed" } }""")]
    [TestCase("app_de.arb", """{ "a.b": "Ja", "@a.b": { "description": "{" } }""")]
    [TestCase("it/app.arb", """{ "@@locale": "de", "a.b": "Ja" }""")]
    [TestCase("all.json", """{ "de": { "translation": { "a": { "b": "Ja" } } }, "fr": { "a.b": "Oui" } }""")]
    [TestCase("de.json", """{ "de": { "a.b": { "translation": "Ja", "notes": "" } } }""")]
    public void EachToolsShapeGivesTheSameKey(string path, string text)
    {
        using var game = new Translated((path, text));

        Assert.That(game.In("de", "a.b"), Is.EqualTo("Ja"));
        Assert.That(game.Translations.FindUntranslated("ja"), Is.EqualTo(["a.b"]));
    }

    [TestCase("pt_BR.json", "pt-BR")]
    [TestCase("menu-zh-Hant.json", "zh-Hant")]
    [TestCase("menu_pt_br.json", "pt-BR")]
    [TestCase("de/item_id.json", "de")]
    [TestCase("de/to-do.json", "de")]
    public void PathNamesTheLanguage(string path, string language)
    {
        using var game = new Translated((path, "{}"));

        Assert.That(game.Translations.Languages, Is.EqualTo([language]));
    }

    [Test]
    public void KeysThatOnlyLookLikePluralsStayKeys()
    {
        using var game = new Translated(("en.json", """
            { "player_one": "P1", "player_two": "P2", "gender": { "male": "M", "other": "X" }, "id": { "no": "#" },
              "item": "Items", "item_one": "An item", "item_other": "{count} items", "key": "A key", "key_plural": "{count} keys" }
            """));

        Assert.That((game.In("en", "player_two"), game.In("en", "gender.other"), game.In("en", "item")), Is.EqualTo(("P2", "X", "Items")));
        Assert.That(game.Counting("en", "item", 1, 2), Is.EqualTo(["An item", "2 items"]));
        Assert.That(game.Counting("en", "key", 1, 2), Is.EqualTo(["A key", "2 keys"]));
        Assert.That(game.Warnings, Is.Empty);
    }

    [TestCase(0)]
    [TestCase(1)]
    public void MisspeltArgumentIsFoundWhicheverFileComesFirst(int first)
    {
        (string, string)[] files = [("en.json", """{ "hi": "Hi {name}" }"""), ("fr.json", """{ "hi": "Salut {nom}" }""")];

        using var game = new Translated(files[first], files[1 - first]);

        Assert.That(game.Warnings, Has.One.Items.And.All.StartWith("On line 1 of \"fr.json\", \"hi\" has the argument {nom}"));
    }

    [Test]
    public void RussianNeedsNoFormForFractions()
    {
        using var game = new Translated(("ru.json", """{ "n_one": "день", "n_few": "дня", "n_many": "дней" }"""));

        Assert.That(game.Counting("ru", "n", 21, 22, 11), Is.EqualTo(["день", "дня", "дней"]));
        Assert.That(game.Warnings, Is.Empty);
    }

    [TestCase("de.json", "{\n\"a\": \"1\",\n\"a\":\n\"2\" }", "On line 3, the key \"a\" is a duplicate of the one on line 2")]
    [TestCase("de.json", "{ \"a.b\": \"1\",\n\"a\": { \"b\": \"2\" } }", "On line 2, the key \"a.b\" is a duplicate")]
    [TestCase("de.json", "{ \"a\": {},\n\"a\": {} }", "On line 2, the key \"a\" is a duplicate")]
    [TestCase("de.json", "{ \"a_one\": \"1\",\n\"a\": { \"one\": \"2\" } }", "On line 2, \"a.one\" is a duplicate of \"a_one\" on line 1")]
    [TestCase("de.json", "{\n\"a\": \"1\"\n\"b\": \"2\" }", "The JSON is wrong on line 3")]
    [TestCase("de.json", "{\n\"a\": \"\\ud800\" }", "On line 2, an escape is half of a character")]
    [TestCase("de.json", "{\n\"\": \"1\" }", "On line 2, the text \"1\" has no key")]
    [TestCase("de.json", "\n[]", "On line 2, it must start an object")]
    [TestCase("ui.json", "{ \"a\": \"1\" }", "Nothing says which language it is in")]
    [TestCase("de.xlsx", "PK", "Save its sheet as CSV")]
    public void BadFileNamesItsLine(string path, string text, string problem) =>
        Assert.That(Translated.Refusal(path, text), Does.Contain($"\"{path}\"").And.Contain(problem));
}
