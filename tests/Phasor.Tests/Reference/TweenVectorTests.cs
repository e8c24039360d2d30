namespace Phasor.Tests;

[Category("Reference")]
public sealed class TweenVectorTests
{
    [TestCaseSource(typeof(ReferenceData), nameof(ReferenceData.Cases), new object[] { "tweens.json" })]
    public void MatchesPhaser(Json json) => ReferenceData.Check(json, () =>
    {
        var script = new TweenScript(json);
        json.Find("duration")?.AssertMatches(NullIfEndless(script.Root.Duration), 0.05);
        json.Find("totalDuration")?.AssertMatches(NullIfEndless(script.Root.TotalDuration), 0.05);

        var samples = new Queue<Json>(json["samples"].Items);
        var actions = new Queue<Json>(json.Find("actions")?.Items ?? []);
        for (int end = json["runFor"].Int; script.Now <= end; script.Step())
        {
            while (actions.TryPeek(out var action) && action["at"].Double <= script.Now)
                script.Do(actions.Dequeue());
            while (samples.TryPeek(out var sample) && sample[0].Int == script.Now)
                Assert.That(script.Values, Is.EqualTo(samples.Dequeue().Floats[2..]).Within(sample[1].Float), $"At {script.Now} ms.");
            if (script.Now == end)
                break;
        }

        Assert.That(samples.Concat(actions), Is.Empty);
        CheckEvents(json["events"], script.Events, json["timeTol"].Double);
    });

    private static double? NullIfEndless(double duration) => double.IsFinite(duration) ? duration : null;

    private static void CheckEvents(Json expected, List<(int Time, string Name, int? Target, string? Property)> actual, double tolerance)
    {
        var waiting = expected.Items
            .Select(
                e =>
                    (
                        Time: e[0].Int,
                        Name: e[1].Text,
                        Target: e.Items.ElementAtOrDefault(2)?.Int,
                        Property: e.Items.ElementAtOrDefault(3)?.Text))
            .ToList();

        foreach (var happened in actual)
        {
            int index = waiting.FindIndex(e => (e.Name, e.Target, e.Property) == (happened.Name, happened.Target, happened.Property));
            Assert.That(index, Is.Not.Negative, $"{happened} was not expected.");
            Assert.That(happened.Time, Is.EqualTo(waiting[index].Time).Within(tolerance), happened.ToString());

            // Only events of different targets or properties, at nearly the same time, may change places.
            Assert.That(
                waiting.Take(index).All(e => e.Target is not null && happened.Target is not null
                    && (e.Target, e.Property) != (happened.Target, happened.Property) && waiting[index].Time - e.Time < 2 * tolerance),
                $"{happened} came before {waiting[0]}.");
            waiting.RemoveAt(index);
        }

        Assert.That(waiting, Is.Empty, "These events did not happen.");
    }
}
