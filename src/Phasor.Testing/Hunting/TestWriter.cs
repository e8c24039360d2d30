using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Phasor.Testing;

/// <summary>Writes the test for a bug.</summary>
/// <param name="config">The game's.</param>
/// <param name="configCode">The source of the argument that gave it.</param>
/// <param name="options">The hunt's.</param>
/// <param name="trial">The run of the shrunk steps.</param>
internal sealed partial class TestWriter(GameConfig config, string configCode, HuntOptions options, Trial trial)
{
    private const string Indent = "        ";

    private Exception Error => trial.Error!;

    /// <summary>The source of a call of a function that takes nothing.</summary>
    public static string CallOf(string function) => Lambda().Match(function) switch
    {
        { Success: false } => $"{function}()",
        { Groups: var groups } when groups["body"].Value.StartsWith('{') => $"new Func<GameConfig>({function})()",
        { Groups: var groups } => groups["body"].Value,
    };

    public string Write()
    {
        var spaces = trial.SceneTypes.Values.Select(type => type.Namespace).OfType<string>();
        string[] usings = ["NUnit.Framework", "Phasor", "Phasor.Testing", .. spaces];
        var words = Word().Matches(Error.Message).Take(8).Select(word => word.Value);
        string name = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        string seed = Invariant($"Seed = {trial.Played.Seed}, StorageBackend = null");
        List<string> lines = [$"var config = {ConfigCode()};"];
        lines.Add(options.StartFrom is { } path
            ? $"using var game = TestGame.Replaying(config, {CSharpText.Quote(path)});\ngame.TakeOver();"
            : $"using var game = new TestGame(config with {{ {seed} }});");
        lines.AddRange(options.Rules.Where(rule => rule == trial.BrokenRule).Select(rule => rule.Milliseconds is { } time
            ? Invariant($"game.NeverStuck({rule.Code}, {time});")
            : $"game.Always({rule.Code});"));
        lines.AddRange(trial.Played.Steps.Select(step => $"\n// {CSharpText.Line(step.ToString())}\n{step.Code}"));

        string body = string.Join('\n', lines).ReplaceLineEndings("\n").Replace("\n", $"\n{Indent}").Replace($"\n{Indent}\n", "\n\n");
        if (Error is HangException)
            body = $"var play = Task.Run(() =>\n{Indent}{{\n{Indent}    {body.Replace($"\n{Indent}", $"\n{Indent}    ")}\n{Indent}}});\n"
                + Invariant($"{Indent}Assert.That(play.Wait({(int)options.FrameTimeout}), \"{Error.Message}\");");
        return $$"""
            {{string.Join('\n', usings.Distinct().Order(StringComparer.Ordinal).Select(space => $"using {space};"))}}

            public sealed class Bug{{name}}
            {
                // {{Error.GetType().Name}}: {{CSharpText.Line(Error.Message)}}
                [Test]
                public void IsFixed()
                {
                    {{body}}
                }
            }

            """;
    }

    [GeneratedRegex(@"^(static\s*)?\(\s*\)\s*=>\s*(?<body>.*)$", RegexOptions.Singleline)]
    private static partial Regex Lambda();

    [GeneratedRegex("[A-Za-z0-9]+")]
    private static partial Regex Word();

    // A local variable or a private field means nothing in another file.
    [GeneratedRegex(@"^[\w@]+(\(.*\))?(\s+with\b.*)?$", RegexOptions.Singleline)]
    private static partial Regex OwnName();

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Without the constructor, the test asks for its config.")]
    private static string? FactoryOf(Type type) =>
        CSharpText.NameOf(type) is { } name && type.GetConstructor([]) is not null ? $"() => new {name}()" : null;

    private string ConfigCode()
    {
        if (!OwnName().IsMatch(configCode))
            return configCode;

        string?[] scenes = [.. config.Scenes.Where(trial.SceneTypes.ContainsKey).Select(key => FactoryOf(trial.SceneTypes[key]) switch
        {
            { } factory when key != trial.SceneTypes[key].Name => $"{{ {CSharpText.Quote(key)}, {factory} }}",
            var factory => factory,
        })];
        if (scenes.Length == 0 || scenes.Contains(null))
            return $"{configCode} /* Put the game's config here. */";

        var usual = new GameConfig();
        string?[] settings =
        [
            config.Title == usual.Title ? null : $"Title = {CSharpText.Quote(config.Title)}",
            (config.Width, config.Height) == (usual.Width, usual.Height)
                ? null
                : Invariant($"Width = {config.Width}, Height = {config.Height}"),
            config.FixedStepRate == usual.FixedStepRate ? null : Invariant($"FixedStepRate = {config.FixedStepRate}"),
            config.Scale.Mode == usual.Scale.Mode ? null : $"Scale = new() {{ Mode = ScaleMode.{config.Scale.Mode} }}",
            $"Scenes = {{ {string.Join(", ", scenes)} }}",
        ];
        return $"new GameConfig {{ {string.Join(", ", settings.OfType<string>())} }}";
    }
}
