namespace Probe;

/// <summary>Prints the languages that its host gave it, and a plural in the one that it chose.</summary>
internal sealed class Languages : Scene
{
    protected override void Preload() => Load.Translations("assets/strings.csv");

    protected override void Create()
    {
        var coins = Add.Text(0, 0, Tr("coins", ("count", 12_342)));
        Console.WriteLine($"{string.Join('+', Translations.SystemLanguages)} gives {Translations.Language}: {coins.Text}");
    }
}
