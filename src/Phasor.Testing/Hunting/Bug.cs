namespace Phasor.Testing;

/// <summary>A failure that a <see cref="BugHunt"/> has found, with the fewest steps that it could find to give it.</summary>
public sealed class Bug
{
    private readonly byte[] _recording;

    internal Bug(Trial trial, byte[] recording, HuntReport report, string testCode)
    {
        Exception = trial.Error!;
        Steps = trial.Played.Steps;
        Seed = trial.Played.Seed;
        Report = report;
        TestCode = testCode;
        _recording = recording;
    }

    /// <summary>
    /// What the game threw. It is a <see cref="TestGameException"/> for a broken invariant or a game that is stuck, and a
    /// <see cref="TimeoutException"/> for a frame that does not end.
    /// </summary>
    public Exception Exception { get; }

    /// <summary>What to do to see the bug, in order. There are none if the game fails as it starts.</summary>
    public IReadOnlyList<HuntStep> Steps { get; }

    /// <summary>The seed that the game had.</summary>
    public long Seed { get; }

    /// <summary>What the hunt had covered by then.</summary>
    public HuntReport Report { get; }

    /// <summary>A C# file with an NUnit test, which fails in the same way until the bug is fixed.</summary>
    public string TestCode { get; }

    /// <summary>Saves the bug's recording, for <c>--replay</c> or <see cref="TestGame.Replaying"/>.</summary>
    public void Save(string path) => File.WriteAllBytes(path, _recording);

    /// <summary>Saves <see cref="TestCode"/>.</summary>
    public void SaveTest(string path) => File.WriteAllText(path, TestCode);

    /// <summary>The error, the steps, the stack and the test, as a failing test should show them.</summary>
    public override string ToString() =>
        $"{Exception.GetType().Name}: {Exception.Message}\n{string.Concat(Steps.Select((step, i) => $"\n{i + 1}. {step}"))}\n\n"
        + $"{Exception.StackTrace}\n\n{TestCode}";
}
