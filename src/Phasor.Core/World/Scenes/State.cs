using Phasor.Rendering;

namespace Phasor;

/// <summary>A scene written as delegates, for a game too small to need a class. Each is handed the running scene.</summary>
public sealed class State
{
    /// <inheritdoc cref="Scene.Init"/>
    public Action<Scene, object?>? Init { get; init; }

    /// <inheritdoc cref="Scene.Preload"/>
    public Action<Scene>? Preload { get; init; }

    /// <inheritdoc cref="Scene.Create"/>
    public Action<Scene>? Create { get; init; }

    /// <inheritdoc cref="Scene.FixedUpdate"/>
    public Action<Scene, GameTime>? FixedUpdate { get; init; }

    /// <inheritdoc cref="Scene.Update"/>
    public Action<Scene, GameTime>? Update { get; init; }

    /// <inheritdoc cref="Scene.PauseUpdate"/>
    public Action<Scene, GameTime>? PauseUpdate { get; init; }

    /// <inheritdoc cref="Scene.Render"/>
    public Action<Scene, DrawContext>? Render { get; init; }

    /// <inheritdoc cref="Scene.Shutdown"/>
    public Action<Scene>? Shutdown { get; init; }

    internal Scene NewScene() => new InlineScene(this);

    private sealed class InlineScene(State state) : Scene
    {
        protected internal override void Init(object? data) => state.Init?.Invoke(this, data);

        protected internal override void Preload() => state.Preload?.Invoke(this);

        protected internal override void Create() => state.Create?.Invoke(this);

        protected internal override void FixedUpdate(GameTime time) => state.FixedUpdate?.Invoke(this, time);

        protected internal override void Update(GameTime time) => state.Update?.Invoke(this, time);

        protected internal override void PauseUpdate(GameTime time) => state.PauseUpdate?.Invoke(this, time);

        protected internal override void Render(DrawContext context) => state.Render?.Invoke(this, context);

        protected internal override void Shutdown() => state.Shutdown?.Invoke(this);
    }
}
