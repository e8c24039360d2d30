using Microsoft.CodeAnalysis;
using Phasor.Analyzers;

namespace Phasor.Tests;

[Parallelizable]
public sealed class DeterminismHintTests
{
    [Test]
    public void UnportableMathsClocksAndUnseededRandomNumbersGetAHint()
    {
        const string Code = """
            _ = MathF.Sin(1) + Math.Pow(2, 0.5) + float.Lerp(0, 1, 0.5f) + Vector2.Lerp(default, default, 1).X;
            _ = Matrix4x4.Identity * Matrix4x4.Identity;
            Func<float, float> curve = MathF.Cos;
            _ = (DateTime.UtcNow, Environment.TickCount64, System.Diagnostics.Stopwatch.StartNew(), Task.Delay(5));
            _ = (new System.Random(), System.Random.Shared, new RandomSource(), Guid.NewGuid());

            _ = PortableMath.Sin(1f) + MathF.Sqrt(2) + Math.Abs(-1) + Vector2.Dot(default, default) + curve(1);
            _ = (new System.Random(5), new RandomSource(5), Game.Random.Fraction(), Time.Now, new DateTime(2000, 1, 1), Time.Delay(5));
            """;

        var found = Snippets.Analyze(Code, new DeterminismAnalyzer()).ToList();

        Assert.That(found.Select(hint => hint.Severity), Has.All.EqualTo(DiagnosticSeverity.Info));
        var named = found.Select(hint => $"{hint.Id[^2..]} {hint.GetMessage(null).Split([" gives", " differs"], default)[0]}");
        Assert.That(named, Is.EquivalentTo(
        [
            "10 MathF.Sin", "10 Math.Pow", "10 Single.Lerp", "10 Vector2.Lerp", "10 Matrix4x4.op_Multiply", "10 MathF.Cos",
            "11 DateTime.UtcNow", "11 Environment.TickCount64", "11 Stopwatch.StartNew", "11 Task.Delay",
            "12 new Random()", "12 Random.Shared", "12 new RandomSource()", "12 Guid.NewGuid",
        ]));
    }
}
