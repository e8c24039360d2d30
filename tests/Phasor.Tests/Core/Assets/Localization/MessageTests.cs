using System.Globalization;
using System.Xml.Linq;

namespace Phasor.Tests;

[Parallelizable]
public sealed class MessageTests
{
    [TestCase("plurals", "plural", 200)]
    [TestCase("ordinals", "selectordinal", 90)]
    public void EverySampleNumberOfCldrTakesItsForm(string file, string type, int leastLanguages)
    {
        byte[] xml = Needs.Bytes($"/usr/share/unicode/cldr/common/supplemental/{file}.xml", "unicode-cldr-core");
        string message = $"{{n, {type}, zero {{zero}} one {{one}} two {{two}} few {{few}} many {{many}} other {{other}}}}";
        var sets = XDocument.Load(new MemoryStream(xml)).Descendants("pluralRules").ToList();
        var languages = sets.SelectMany(LanguagesOf).ToList();
        using var game = new Translated();
        foreach (string language in languages)
        {
            game.Source.With($"{language}.json", $$"""{ "it": "{{message}}" }""");
            game.Scene.Load.Translations($"{language}.json", language);
        }

        game.Game.Step();
        var wrong = from set in sets
                    from language in LanguagesOf(set)
                    from rule in set.Elements()
                    from number in SamplesOf(rule.Value)
                    where game.In(language, "it", ("n", number)) != rule.Attribute("count")!.Value
                    select $"{language} {number}";

        Assert.That(languages, Has.Count.GreaterThan(leastLanguages));
        Assert.That(sets.SelectMany(set => set.Elements()).Count(rule => SamplesOf(rule.Value).Any()), Is.GreaterThan(60));
        Assert.That(wrong, Is.Empty);
    }

    [TestCase("en", "{n}", 1234567.5, "1234567.5")]
    [TestCase("en", "{n}", 1e21, "1000000000000000000000")]
    [TestCase("en", "{n}", 0.1 + 0.2, "0.3")]
    [TestCase("en", "{n:N0} {n:F1}", -0.01, "0 0.0")]
    [TestCase("en", "{n:D3} {0:00.00} {{n}}", 7, "007 07.00 7")]
    [TestCase("de", "{n} {n:N2} {n, number} {n, number, integer}", 1234.25, "1234,25 1.234,25 1.234,25 1.234")]
    [TestCase("de-CH", "{n:N1}", 1234.5, "1’234.5")]
    [TestCase("fr", "{n:N0} {n:P0}", 1234, "1\u202F234 123\u202F400\u00A0%")]
    [TestCase("es", "{n:N0}", 1234, "1234")]
    [TestCase("es", "{n:N0}", 12345, "12.345")]
    [TestCase("es-MX", "{n:N1}", 1234.5, "1,234.5")]
    [TestCase("hi", "{n:N0}", 12345678, "1,23,45,678")]
    [TestCase("sv", "{n}", -2.5, "\u22122,5")]
    [TestCase("tr", "{n, number, percent}", 0.25, "%25")]
    [TestCase("en", "{n, plural, =0 {none} one {# star} other {# stars}}", -1, "-1 star")]
    [TestCase("en", "{n, plural, one {{n:F1} star} other {{n:F1} stars}}", 1, "1.0 stars")]
    [TestCase("en", "{n, plural, one {{n:N0} star} other {{n:N0} stars}}", 1.2, "1 star")]
    [TestCase("en", "{n, plural, one {# star} other {# stars}}", double.PositiveInfinity, "∞ stars")]
    [TestCase("en", "{n, plural, offset:1 =1 {you} one {you and # other} other {you and # others}}", 2, "you and 1 other")]
    [TestCase("en", "{n, plural, other {[color=#f80]#[/color] '#' [#]}}", 5, "[color=#f80]5[/color] # [5]")]
    [TestCase("en", "{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}", 23, "23rd")]
    [TestCase("pt", "{n, plural, one {um} other {vários}}", 0, "um")]
    [TestCase("pt-AO", "{n, plural, one {um} other {vários}}", 0, "vários")]
    [TestCase("ru", "{n, plural, one {a} few {b} many {c} other {d}}", 1e20, "c")]
    [TestCase("fr", "l'{n} l''{n} '{n}' '{'n'}' #", 1, "l'1 l'1 '1' {n} #")]
    public void NumberIsWrittenAsItsLanguageDoes(string language, string message, double number, string expected)
    {
        using var game = Translated.Of(language, message);

        Assert.That(game.In(language, "it", ("n", number)), Is.EqualTo(expected));
        Assert.That(game.Warnings, Is.Empty);
    }

    [Test]
    public void EachKindOfValueIsShownOrChosenBy()
    {
        using var game = Translated.Of("en", "{v, select, friday {TGIF} true {yes} 3 {three} other {<{v}>}}");
        TextValue[] values = [DayOfWeek.Friday, true, (byte)3, 0.1f, 1.50m, long.MaxValue, 'x', "{v}", (string?)null];

        Assert.That(
            values.Select(value => game.In("en", "it", ("v", value))),
            Is.EqualTo(["TGIF", "yes", "three", "<0.1>", "<1.50>", "<9223372036854775807>", "<x>", "<{v}>", "<>"]));
    }

    [TestCase("{n, plural, one {a}}", "has no choice \"other\" for {n}")]
    [TestCase("{n, plural, eins {a} other {b}}", "has the plural form \"eins\"")]
    [TestCase("{n, plural, one {a} one {b} other {c}}", "has the choice \"one\" twice")]
    [TestCase("{n, plural, one a other {b}}", "has \"one a other\" among the choices")]
    [TestCase("{n, plural, other {a", "does not close the choice \"other\"")]
    [TestCase("{n, plurale, other {a}}", "gives {n} the type \"plurale\"")]
    [TestCase("{n:N999999999}", "has the number format \"N999999999\"")]
    [TestCase("{your name}", "has the argument {your name}, whose name is not one word")]
    [TestCase("{{name}", "does not close its argument {name}")]
    [TestCase("a}", "has a } that closes nothing")]
    public void BadMessageIsRefused(string message, string problem) => Assert.That(
        Translated.Refusal("en.json", $"{{\n\"it\": \"{message}\" }}"), Does.Contain($"On line 2, \"it\" in en {problem}"));

    [Test]
    public void DeepChoicesAreRefused() => Assert.That(
        Translated.Refusal("en.json", $"{{ \"it\": \"{string.Concat(Enumerable.Repeat("{a, select, other {", 50_000))}\" }}"),
        Does.Contain("more than 8 deep"));

    [TestCase("Hi {nmae}", "Hi {nmae}", "needs the argument {nmae}, which the game did not give. It gave: \"name\"")]
    [TestCase("{name, plural, one {a} other {b}}", "b", "needs a number for {name}")]
    [TestCase("$t(it)$t(it)", "", "includes too many other texts")]
    public void WrongArgumentWarnsOnceWithItsFileAndLine(string message, string shown, string warning)
    {
        using var game = Translated.Of("en", message);

        Assert.That((game.In("en", "it", ("name", "Ada")), game.In("en", "it", ("name", "Bo"))), Is.EqualTo((shown, shown)));
        Assert.That(game.Warnings, Has.One.Items.And.All.Contains($"On line 1 of \"en.json\", \"it\" {warning}"));
    }

    [TestCase("Play", "⟦Þĺááý~~~⟧")]
    [TestCase("[color=red]Hi[/color] {name}", "⟦[color=red]Ĥíí[/color] Ada~~⟧")]
    [TestCase("[url={name}.a]x[/url][img=coin]x", "⟦[url=Ada.a]ẋ[/url][img=coin]ẋ~~⟧")]
    [TestCase("Продолжить игру с этого места", "⟦Продолжить игру с этого места~~~~~~ ~~~~~⟧")]
    public void PseudoLanguageLengthensWordsAndLeavesTagsAndArguments(string message, string expected)
    {
        using var game = Translated.Of("de", message);

        Assert.That(game.In(Translations.PseudoLanguage, "it", ("name", "Ada")), Is.EqualTo(expected));
        Assert.That(game.Warnings, Is.Empty);
    }

    [Test]
    public void DefaultFontHasEveryLetterOfThePseudoLanguage()
    {
        using var game = Translated.Of("en", "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");

        string text = game.In(Translations.PseudoLanguage, "it");

        var shown = game.Scene.Add.Text(0, 0);
        Assert.That(text.Where(letter => char.IsAsciiLetter(letter) || !shown.CanDraw([letter])), Is.Empty);
    }

    // "root" is no language, and the rest are withdrawn codes.
    private static IEnumerable<string> LanguagesOf(XElement set) =>
        set.Attribute("locales")!.Value.Split(' ').Except(["root", "in", "iw", "ji", "tl"]);

    // "@integer 2~4, 22, … @decimal 0.0~1.5, 1.1c6", in which a range goes by its last digit. We write no compact numbers.
    private static IEnumerable<decimal> SamplesOf(string rule)
    {
        string[] words = rule[rule.IndexOf('@')..].Split(',', ' ');
        foreach (string sample in words.Where(word => word is [>= '0' and <= '9', ..] && !word.Contains('c')))
        {
            decimal[] ends = Array.ConvertAll(sample.Split('~'), end => decimal.Parse(end, CultureInfo.InvariantCulture));
            for (decimal number = ends[0]; number <= ends[^1]; number += new decimal(1, 0, 0, false, ends[0].Scale))
                yield return number;
        }
    }
}
