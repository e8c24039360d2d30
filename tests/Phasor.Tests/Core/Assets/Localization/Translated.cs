using System.Text;
using System.Text.Json;

namespace Phasor.Tests;

/// <summary>A game that has loaded some tables, and keeps its warnings.</summary>
internal sealed class Translated : IDisposable
{
    public Translated(params (string Path, string Text)[] files) : this(new GameConfig(), files)
    {
    }

    public Translated(GameConfig config, params (string Path, string Text)[] files)
    {
        foreach (var (path, text) in files)
            Source.With(path, text);
        Game = Games.With(config: config with { Assets = Source });
        Game.Game.Warned += warning => Warnings.Add(warning.Message);
        foreach (var (path, _) in files)
            Scene.Load.Translations(path);
        Game.Step();
    }

    public MemorySource Source { get; } = new();

    public TestGame Game { get; }

    public Scene Scene => Game.Scene;

    public Translations Translations => Game.Game.Translations;

    public List<string> Warnings { get; } = [];

    /// <summary>A game whose only text, "it", is in one language.</summary>
    public static Translated Of(string language, string message) => new(
        new GameConfig { DefaultLanguage = language }, ($"{language}.json", $$"""{ "it": "{{JsonEncodedText.Encode(message)}}" }"""));

    /// <summary>The message with which a file is refused.</summary>
    public static string Refusal(string path, string text, GameConfig? config = null)
    {
        using var game = new Translated(config ?? new());
        return Assert.Throws<AssetException>(() => game.Load(path, Encoding.UTF8.GetBytes(text)))!.Message;
    }

    public static string Seed(string name) => File.ReadAllText(Repo.PathTo($"{SeedSource.Own}/{name}"));

    public void Load(string path, byte[] contents, string? language = null)
    {
        Source.With(path, contents);
        Scene.Load.Translations(path, language);
        Game.Step();
    }

    public string In(string language, string key, params ReadOnlySpan<(string, TextValue)> arguments)
    {
        Translations.Language = language;
        return Translations.Tr(key, arguments).ToString();
    }

    public string[] Counting(string language, string key, params double[] counts) =>
        Array.ConvertAll(counts, count => In(language, key, ("count", count)));

    public void Dispose() => Game.Dispose();
}
