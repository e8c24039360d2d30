namespace Phasor.Tests;

/// <summary>Builds the tween or chain that a reference case describes, and carries out its actions.</summary>
internal sealed class TweenScript
{
    private readonly Dictionary<string, TweenProperty<Dictionary<string, float>>> _properties = [];
    private readonly Dictionary<string, float>[] _targets;
    private readonly TweenManager _manager = new();

    public TweenScript(Json json)
    {
        _targets = [.. json["targets"].Items.Select(target => target.Fields.ToDictionary(field => field.Name, field => field.Value.Float))];
        _manager.TimeScale = json.Find("managerTimeScale")?.Double ?? 1;
        Root = json.Find("chain") is { } chain ? BuildChain(chain) : _manager.AddEach(_targets, TweenOf(json["tween"], prefix: ""));
    }

    public BaseTween Root { get; }

    public int Now { get; private set; }

    public List<(int Time, string Name, int? Target, string? Property)> Events { get; } = [];

    public IEnumerable<float> Values => _targets.SelectMany(target => target.Values);

    public void Step()
    {
        Now++;
        _manager.Update(1);
    }

    public void Do(Json action)
    {
        Action run = action["do"].Text switch
        {
            "pause" => Root.Pause,
            "resume" => Root.Resume,
            "play" => Root.Play,
            "restart" => Root.Restart,
            "stop" => Root.Stop,
            "seek" => () => ((Tween)Root).Seek(action["ms"].Double),
            "complete" => () => Root.Complete(action["delay"].Double),
            "completeAfterLoop" => () => Root.CompleteAfterLoop(action["loops"].Int),
            "updateTo" => () => ((Tween)Root).UpdateTo(Property(action["key"].Text), action["value"].Double, action["startToCurrent"].Bool),
            "setTimeScale" => () => Root.TimeScale = action["value"].Double,
            _ => throw action.Unknown(),
        };
        run();
    }

    private static Ease? EaseOf(Json json, Json? tween = null) => (json.Find("ease") ?? json.Find("easeParams")) is null
        ? null
        : Ease.Parse(
            (json.Find("ease") ?? tween?.Find("ease"))?.Text ?? "Linear", (json.Find("easeParams") ?? tween?.Find("easeParams"))?.Floats);

    private static InterpolationKind? InterpolationOf(Json json) =>
        json.Find("interpolation") is { } kind ? Enum.Parse<InterpolationKind>(kind.Text, ignoreCase: true) : null;

    private static TweenValue? Number(Json? json) => json is null ? null : (TweenValue)json.Double;

    private static TweenValue ValueOf(Json json, Json tween)
    {
        bool isList = json.Find("values") is not null;
        if (isList)
            json.Skip("from", "to", "by", "times", "start");

        var end = json.Find("values") is { } values ? TweenValue.Through(values.Items.Select(item => (TweenValue)item.Double))
            : Number(json.Find("by")) is { } by ? TweenValue.By(by)
            : Number(json.Find("times")) is { } times ? TweenValue.Times(times)
            : json["to"].Double;

        return end with
        {
            From = isList ? null : Number(json.Find("from")),
            Start = isList ? null : Number(json.Find("start")),
            Delay = json.Find("delay")?.Double,
            Duration = json.Find("duration")?.Double,
            Ease = EaseOf(json, tween),
            Hold = json.Find("hold")?.Double,
            Yoyo = json.Find("yoyo")?.Bool,
            Repeat = json.Find("repeat")?.Int,
            RepeatDelay = json.Find("repeatDelay")?.Double,
            Interpolation = InterpolationOf(json),
        };
    }

    private static PerTarget<double> StaggerOf(Json json)
    {
        var from = json.Find("from") switch
        {
            null => StaggerFrom.First,
            { Kind: System.Text.Json.JsonValueKind.Number } index => index.Int,
            { Text: "first" } => StaggerFrom.First,
            { Text: "last" } => StaggerFrom.Last,
            { Text: "center" } => StaggerFrom.Center,
            var other => throw other.Unknown(),
        };

        var ease = EaseOf(json);
        double start = json.Find("start")?.Double ?? 0;
        return json.Find("range") is { } range ? Stagger.Range(range[0].Double, range[1].Double, from, ease, start)
            : json.Find("grid") is { } grid ? Stagger.Grid(json["each"].Double, grid[0].Int, grid[1].Int, from, ease, start)
            : Stagger.Each(json["each"].Double, from, ease, start);
    }

    private TweenProperty<Dictionary<string, float>> Property(string name) =>
        _properties.GetValueOrDefault(name)
            ?? (_properties[name] = new(target => target[name], (target, value) => target[name] = value, name));

    private TweenChain BuildChain(Json json) => _manager.ChainEach(_targets, Whole(json, "", new TweenChainConfig<Dictionary<string, float>>
    {
        Delay = json.Find("delay")?.Double ?? 0,
        Tweens = [.. json["tweens"].Items.Select((tween, index) => TweenOf(tween, $"{index}:"))],
    }));

    private TweenConfig<Dictionary<string, float>> TweenOf(Json json, string prefix)
    {
        double delay = json.Find("delay")?.Double ?? 0;
        var config = new TweenConfig<Dictionary<string, float>>
        {
            Delay = json.Find("stagger") is { } stagger ? StaggerOf(stagger) : delay,
            Ease = EaseOf(json) ?? Ease.Linear,
            Hold = json.Find("hold")?.Double ?? 0,
            Yoyo = json.Find("yoyo")?.Bool ?? false,
            Repeat = json.Find("repeat")?.Int ?? 0,
            RepeatDelay = json.Find("repeatDelay")?.Double ?? 0,
            Interpolation = InterpolationOf(json) ?? default,
            OnYoyo = e => Events.Add((Now, prefix + "yoyo", e.TargetIndex, e.Property.Name)),
            OnRepeat = e => Events.Add((Now, prefix + "repeat", e.TargetIndex, e.Property.Name)),
        };

        foreach (var (name, value) in json["props"].Fields)
            config[Property(name)] = ValueOf(value, json);
        return Whole(json, prefix, json.Find("duration") is { } duration ? config with { Duration = duration.Double } : config);
    }

    private T Whole<T>(Json json, string prefix, T config) where T : BaseTweenConfig
    {
        Action<BaseTween> Note(string name) => _ => Events.Add((Now, prefix + name, null, null));

        return config with
        {
            Loop = json.Find("loop")?.Int ?? 0,
            LoopDelay = json.Find("loopDelay")?.Double ?? 0,
            CompleteDelay = json.Find("completeDelay")?.Double ?? 0,
            TimeScale = json.Find("timeScale")?.Double ?? 1,
            Paused = json.Find("paused")?.Bool ?? false,
            OnStart = Note("start"),
            OnLoop = Note("loop"),
            OnComplete = Note("complete"),
            OnStop = Note("stop"),
            OnPause = Note("pause"),
            OnResume = Note("resume"),
        };
    }
}
