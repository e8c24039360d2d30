using Phasor.Geometry;

namespace Phasor.Testing;

/// <summary>All that a hunt has seen, and how it got there, so that later runs can go on from the places that are least explored.</summary>
internal sealed class Coverage
{
    private const float FreshStarts = 0.25f;

    // A run that is repeated first may be this many times as long as the new play.
    private const int LongestLead = 12;

    private readonly HashSet<Sight> _seen = [];
    private readonly OrderedDictionary<string, List<Lead>> _leads = [];
    private readonly SortedSet<string> _controls = new(StringComparer.Ordinal);
    private HuntReport _totals = new();

    public IReadOnlySet<Sight> Seen => _seen;

    /// <summary>Picks how a run begins: afresh, or as an earlier one did. Each set of scenes gets its share.</summary>
    public Script? PickLead(RandomSource random)
    {
        if (_leads.Count == 0 || random.Chance(FreshStarts))
            return null;

        var leads = Pick(_leads.Values, group => 1f / (1 + group.Sum(lead => lead.Uses)), random);
        var lead = Pick(leads, one => one.Worth / (1 + one.Uses * one.Uses), random);
        lead.Uses++;
        return lead.Script;
    }

    /// <returns>Whether it is the first to have come to some set of scenes.</returns>
    public bool Add(Trial trial, double duration)
    {
        int setsBefore = _leads.Count;
        _totals = _totals with
        {
            Runs = _totals.Runs + 1,
            Frames = _totals.Frames + trial.Frames,
            GameTime = _totals.GameTime + trial.GameTime,
        };
        _controls.UnionWith(trial.Used);
        var news = trial.Seen.Where(sighting => _seen.Add(sighting.Key)).ToList();
        foreach (var found in news.GroupBy(sighting => (sighting.Key.Scenes, Steps: sighting.Value)))
        {
            _leads.TryAdd(found.Key.Scenes, []);
            var steps = trial.Played.Steps.Take(found.Key.Steps).ToArray();
            if (steps.Sum(step => step.Wait + step.Length) * 1000.0 / 60 < LongestLead * duration || _leads[found.Key.Scenes].Count == 0)
                _leads[found.Key.Scenes].Add(new(trial.Played with { Steps = steps }, 1 + _totals.Runs / 8f));
        }

        return _leads.Count > setsBefore;
    }

    public HuntReport Report(GameConfig config, double realTime)
    {
        string[] scenes = [.. _leads.Keys.SelectMany(keys => keys.Split('\n', StringSplitOptions.RemoveEmptyEntries)).Distinct()];
        return _totals with
        {
            RealTime = realTime,
            Scenes = scenes,
            MissedScenes = [.. config.Scenes.Except(scenes)],
            Controls = [.. _controls],
            Places = _seen.Count,
        };
    }

    private static T Pick<T>(IReadOnlyList<T> choices, Func<T, float> weightOf, RandomSource random)
    {
        float left = random.FloatBetween(0, choices.Sum(weightOf));
        return choices.FirstOrDefault(choice => (left -= weightOf(choice)) <= 0, choices[^1]);
    }

    /// <param name="script">The steps that lead there.</param>
    /// <param name="worth">What was found late was hard to find.</param>
    private sealed class Lead(Script script, float worth)
    {
        public Script Script => script;

        public float Worth => worth;

        public int Uses { get; set; }
    }
}
