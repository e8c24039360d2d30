// Writes Core's plural rules, number symbols and language lists from Unicode's CLDR, as Debian's unicode-cldr-core installs it.
// From the top of the repository: dotnet run tools/generate-cldr.cs [CLDR's "common" folder]
#:property PublishAot=false
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

string cldr = args is [var folder] ? folder : "/usr/share/unicode/cldr/common";
string version = Regex.Match(File.ReadAllText($"{cldr}/dtd/ldml.dtd"), "cldrVersion CDATA #FIXED \"(.+?)\"").Groups[1].Value;
var locales = Directory.GetFiles($"{cldr}/main", "*.xml").ToDictionary(file => Path.GetFileNameWithoutExtension(file), XDocument.Load);
var likely = Supplement("likelySubtags", "likelySubtag").ToDictionary(item => Get(item, "from"), item => Get(item, "to").Split('_'));
var parents = Supplement("supplementalData", "parentLocale")
    .SelectMany(item => Get(item, "locales").Split(' ').Select(child => (Child: child, Parent: Get(item, "parent"))))
    .ToDictionary(pair => pair.Child, pair => pair.Parent);
var languages = likely.Keys.Where(code => !code.Contains('_') && (code.Length == 2 || locales.ContainsKey(code)))
    .Except(["in", "iw", "ji", "jw", "mo", "sh", "tl"]).ToHashSet();

Save("PluralRules", [.. Rules("Cardinal", "plurals"), "", .. Rules("Ordinal", "ordinals")]);
Save("NumberSymbols", Symbols());
Save("LanguageData", [.. Constant("Likely", Likely()), "", .. Constant("Parents", Parents()), "", .. Constant("Names", Names())]);

IEnumerable<XElement> Supplement(string file, string element) => XDocument.Load($"{cldr}/supplemental/{file}.xml").Descendants(element);

IEnumerable<string> Rules(string method, string file)
{
    yield return $"    private static PluralRule? Find{method}(string tag)";
    yield return "    {";
    foreach (var set in Supplement(file, "pluralRules").Where(set => set.Elements().Count() > 1))
    {
        foreach (string line in Test(Get(set, "locales").Split(' ')))
            yield return line;
        yield return "        {";
        yield return "            return static x =>";
        foreach (var rule in set.Elements().Where(rule => Get(rule, "count") != "other"))
        {
            var choices = rule.Value.Split('@')[0].Trim().Split(" or ")
                .Select(all => string.Join(" && ", all.Split(" and ").Select(Relation)));
            yield return $"                {string.Join("\n                || ", choices)} ? PluralForm.{Capital(Get(rule, "count"))} :";
        }

        yield return "                PluralForm.Other;";
        yield return "        }\n";
    }

    yield return "        return null;";
    yield return "    }";
}

IEnumerable<string> Symbols()
{
    // A region is listed only where it differs from its language.
    var listed = from locale in locales.Keys
                 let parts = locale.Split('_')
                 where languages.Contains(parts[0]) && (parts.Length == 1 || (parts[^1].Length <= 3 && IsUsualScript(parts)))
                 let symbols = SymbolsOf(locale)
                 where symbols != SymbolsOf(parts.Length == 1 ? "root" : parts[0])
                 let tag = parts.Length == 1 ? locale : $"{parts[0]}_{parts[^1]}"
                 orderby tag
                 group tag by symbols;
    yield return "    private static NumberSymbols? Find(string tag)";
    yield return "    {";
    foreach (var set in listed)
    {
        foreach (string line in Test(set.Distinct()))
            yield return line;
        yield return $"            return new({set.Key});";
    }

    yield return "        return null;";
    yield return "    }";
}

bool IsUsualScript(string[] parts) =>
    parts.Length == 2 || parts[1] == likely.GetValueOrDefault($"{parts[0]}_{parts[^1]}", likely[parts[0]])[1];

string SymbolsOf(string locale)
{
    string Symbol(string name) => Inherited(locale, file => Latin(file, "symbols").Elements(name))!;
    string Pattern(string kind) => Inherited(locale, file => Latin(file, $"{kind}Formats").Elements($"{kind}FormatLength")
        .Where(length => length.Attribute("type") is null).Descendants("pattern"))!.Split(';')[0];

    string[] groups = Pattern("decimal").Split('.')[0].Split(',');
    string percent = Regex.Replace(Pattern("percent"), "[#,0]+", "n");
    int placement = (percent.IndexOf('%') < percent.IndexOf('n'), percent.Any(char.IsWhiteSpace)) switch
    {
        (false, true) => 0,
        (false, false) => 1,
        (true, false) => 2,
        (true, true) => 3,
    };
    string least = Inherited(locale, file => file.Descendants("minimumGroupingDigits"))!;
    return $"{Quote(Symbol("decimal"))}, {Quote(Symbol("group"))}, {Quote(Symbol("minusSign"))}, "
        + $"laterGroups: {(groups.Length > 2 ? groups[1].Length : 3)}, leastGrouped: {least}, percentPattern: {placement}";
}

string? Inherited(string locale, Func<XDocument, IEnumerable<XElement>> find)
{
    var found = find(locales[locale]).FirstOrDefault(item =>
        item.Attribute("alt") is null && (string?)item.Attribute("draft") is not ("unconfirmed" or "provisional") && item.Value != "↑↑↑");
    if (found is not null || locale == "root")
        return found?.Value;
    return Inherited(parents.GetValueOrDefault(locale, locale.Contains('_') ? locale[..locale.LastIndexOf('_')] : "root"), find);
}

// Each language with its usual script and region, and the regions and scripts of it that imply others.
IEnumerable<string> Likely() =>
    from pair in likely
    let parts = pair.Key.Split('_')
    where languages.Contains(parts[0]) && (parts.Length == 1 || (parts.Length == 2 && pair.Value[1] != likely[parts[0]][1]))
    select $"{Tag(pair.Key)}={pair.Value[1]}-{pair.Value[2]}";

IEnumerable<string> Parents() =>
    from pair in parents
    let child = pair.Key.Split('_')
    where pair.Value.Contains('_') && child[^1].Length <= 3
    select $"{child[0]}-{child[^1]}={pair.Value.Split('_')[^1]}";

// A tag, the language's own name, and then its names in English, such as "Brazilian Portuguese" and "Portuguese (Brazil)".
IEnumerable<string> Names()
{
    string? NameIn(string locale, string list, string code) => !locales.ContainsKey(locale)
        ? null
        : Inherited(locale, file => file.Descendants(list).Elements().Where(name => Get(name, "type") == code));

    string? Compose(string locale, string[] parts) =>
        parts is [var language, var region] && NameIn(locale, "territories", region) is { } place
            ? $"{NameIn(locale, "languages", language)} ({place})"
            : null;

    return from code in locales["en"].Descendants("languages").Elements().Select(name => Get(name, "type")).Distinct()
           let parts = code.Split('_')
           where parts[0] is { Length: 2 } or "fil" or "yue" && code != "ar_001"
           let own = NameIn(code, "languages", code) ?? Compose(code, parts)
           where own is not null
           select $"{Tag(code)}={Capital(own)}={NameIn("en", "languages", code)}={Compose("en", parts)}".TrimEnd('=');
}

void Save(string type, IEnumerable<string> members) => File.WriteAllText(
    $"src/Phasor.Core/Basics/Languages/{type}.g.cs",
    $"// <auto-generated/> by tools/generate-cldr.cs, from CLDR {version}. Its data is copyright Unicode, Inc.\n#nullable enable\n"
    + $"namespace Phasor;\n\npartial class {type}\n{{\n{string.Join('\n', members)}\n}}\n");

// "i % 10 != 2..4,9" becomes "x.I % 10 is not ((>= 2 and <= 4) or 9)".
static string Relation(string relation)
{
    var parts = Regex.Match(relation, @"^(\w)( % \d+)? (!?)= (.+)$").Groups;
    string values = Regex.Replace(parts[4].Value, @"(\d+)\.\.(\d+)", "(>= $1 and <= $2)").Replace(",", " or ");
    string pattern = parts[3].Length == 0 ? values : parts[4].Value.Contains(',') ? $"not ({values})" : $"not {values}";
    return $"x.{parts[1].Value.ToUpperInvariant()}{parts[2].Value} is {pattern}";
}

static IEnumerable<string> Test(IEnumerable<string> codes)
{
    var lines = codes.Select(Tag).Chunk(16).Select(some => string.Join(' ', some));
    yield return $"        if (LanguageData.IsAmong(tag, \"{string.Join(" \"\n            + \"", lines)}\"))";
}

static IEnumerable<string> Constant(string name, IEnumerable<string> entries)
{
    yield return $"    private const string {name} = \"|\"";
    var line = new StringBuilder();
    foreach (string entry in entries)
    {
        if (line.Length + entry.Length > 120)
        {
            yield return $"        + \"{line}\"";
            line.Clear();
        }

        line.Append(entry).Append('|');
    }

    yield return $"        + \"{line}\";";
}

static IEnumerable<XElement> Latin(XDocument file, string element) =>
    file.Descendants(element).Where(item => (string?)item.Attribute("numberSystem") == "latn");

static string Get(XElement element, string attribute) => element.Attribute(attribute)!.Value;

static string Tag(string locale) => locale.Replace('_', '-');

// Georgian has capitals, but starts no word with one.
static string Capital(string word) => word[0] is >= 'ა' and <= 'ჿ' ? word : char.ToUpperInvariant(word[0]) + word[1..];

static string Quote(string text) => $"\"{string.Concat(text.Select(letter => letter < 127 ? $"{letter}" : $"\\u{(int)letter:X4}"))}\"";
