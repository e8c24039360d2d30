namespace Phasor.Tests;

public sealed class LimitTests
{
    internal static readonly Lazy<Task<Dictionary<(string Name, string Size), string>>> Trials =
        new(() => InBackground(ReadEveryFileUnderItsHeapCap));

    private static IEnumerable<string> Names => LimitCases.All.Select(limit => limit.Name);

    [TestCaseSource(nameof(Names))]
    public async Task FileAtTheLimitLoadsAndOnePastItIsRefused(string name)
    {
        var outcomes = await Trials.Value;
        var limit = LimitCases.All.Single(limit => limit.Name == name);

        Assert.That(outcomes[(name, "at")], Is.EqualTo("loaded"));
        Assert.That(outcomes[(name, "past")], Does.Contain(limit.Refusal));
        if (limit.Raised is not null)
            Assert.That(outcomes[(name, "raised")], Is.EqualTo("loaded"));
    }

    private static Dictionary<(string Name, string Size), string> ReadEveryFileUnderItsHeapCap()
    {
        Dictionary<(string Name, string Size), string> outcomes = [];
        for (var trials = LimitProbe.Trials; outcomes.Count < trials.Length;)
        {
            int first = outcomes.Count;
            var result = ChildProcess.Run(Probes.Program, ["limits", $"{first}"], Probes.WithHeapOf(trials[first].Limit.HeapMebibytes));
            if (result is not { ExitCode: 0, Error: "", Output.Length: > 0 })
                throw new InvalidOperationException($"{trials[first].Limit.Name} failed, or its heap was not capped. {result}");
            foreach (var (outcome, (limit, size)) in result.Output.Split('\n').Zip(trials[first..]))
                outcomes.Add((limit.Name, size), outcome);
        }

        return outcomes;
    }

    private static Task<T> InBackground<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
