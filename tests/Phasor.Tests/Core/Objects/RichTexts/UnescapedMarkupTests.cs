using Phasor.Analyzers;

namespace Phasor.Tests;

[Parallelizable]
public sealed class UnescapedMarkupTests
{
    [Test]
    public void InterpolationThatWouldNotBeEscapedDoesNotCompile()
    {
        const string Code = """
            var text = Add.RichText(0, 0, $"[b]{name}[/b]" + $"{name}");
            text.SetMarkup(points > 0 ? $"[b]{RichText.Escape(name)}[/b]{points}" : "[i]none[/i]" + label);
            text.SetText(points > 0 ? $"{name}" : "");
            string bad1 = "", bad2 = "", bad3 = "", bad4 = "", bad5 = "";
            text.SetMarkup(points > 0 ? $"[b]{bad1}[/b]" : "");
            text.SetMarkup(points switch { 0 => $"{bad2}", _ => "" });
            Add.RichText(0, 0, $"[b]{bad3}[/b]" + " hi");
            string line = $"{bad4}";
            line = line + $"{bad5}";
            text.SetMarkup(line);
            """;

        var found = Snippets.Analyze(Code, new UnescapedMarkupAnalyzer());

        Assert.That(
            found.Select(problem => $"{problem.Id} {problem.Location.SourceTree!.GetText().ToString(problem.Location.SourceSpan)}"),
            Is.EquivalentTo(Enumerable.Range(1, 5).Select(number => $"PHS0007 bad{number}")));
    }
}
