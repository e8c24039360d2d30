using Phasor.Rendering;

namespace Phasor;

/// <summary>The game's pipelines, by name. They stay until they are removed, whichever scene added them.</summary>
public sealed class PipelineManager
{
    private static readonly Dictionary<string, PipelineKind> BuiltIn = new()
    {
        ["MultiPipeline"] = PipelineKind.Multi,
        ["SinglePipeline"] = PipelineKind.Single,
        ["Light2D"] = PipelineKind.Light,
        ["RopePipeline"] = PipelineKind.Rope,
    };

    private readonly Game _game;
    private readonly OrderedDictionary<string, Pipeline> _byName = [];

    internal PipelineManager(Game game) => _game = game;

    /// <summary>
    /// The names of the registered pipelines. Phaser's <c>MultiPipeline</c>, <c>SinglePipeline</c>, <c>Light2D</c> and <c>RopePipeline</c>
    /// are always among them.
    /// </summary>
    public IReadOnlyList<string> Names => [.. _byName.Keys.Union(BuiltIn.Keys)];

    /// <summary>The pipeline with a name.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near ones.</exception>
    public Pipeline this[string name] => _byName.GetValueOrDefault(name) ?? (BuiltIn.TryGetValue(name, out var kind)
        ? Add(name, new Pipeline(new() { Kind = kind }) { IsStandard = true })
        : throw new KeyNotFoundException($"No pipeline \"{name}\". Registered: {NearNames.List(name, Names)}."));

    /// <summary>Whether a pipeline is registered under a name.</summary>
    public bool Has(string name) => _byName.ContainsKey(name) || BuiltIn.ContainsKey(name);

    /// <summary>Registers a pipeline that has no hooks.</summary>
    public Pipeline Add(string name, PipelineConfig config) => Add(name, new Pipeline(config));

    /// <summary>Registers a pipeline, in place of any that had the name. Live objects keep the one that they have.</summary>
    /// <exception cref="PhasorException">A shader does not compile. The message gives its file and line.</exception>
    public T Add<T>(string name, T pipeline) where T : Pipeline
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        pipeline.Boot(_game, name);
        Remove(name);
        _byName[name] = pipeline;
        return pipeline;
    }

    /// <summary>Frees a name and its pipeline's render targets, and returns whether it was in use.</summary>
    public bool Remove(string name)
    {
        if (!_byName.Remove(name, out var pipeline))
            return false;

        foreach (var target in pipeline.RenderTargets)
            _game.Device.Release(target);
        return true;
    }

    internal void BeginFrame(Batch batch, int width, int height)
    {
        for (int i = 0; i < _byName.Count; i++)
            _byName.GetAt(i).Value.BeginFrame(batch, width, height);
    }
}
