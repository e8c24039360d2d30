using Phasor.Rendering;

namespace Phasor;

/// <summary>A change in a scene's lifecycle, such as a start, a pause or a shutdown.</summary>
public readonly record struct SceneEvent
{
    /// <summary>The scene that the event is about.</summary>
    public Scene Scene { get; internal init; }

    /// <summary>The data passed to the call that caused the event, if any.</summary>
    public object? Data { get; internal init; }
}

/// <summary>
/// An event for each step of a scene's lifecycle, for objects and plugins. Each is raised after the scene's own method for that step.
/// </summary>
public sealed class SceneEvents
{
    private readonly Scene _scene;

    internal SceneEvents(Scene scene) => _scene = scene;

    /// <summary>Raised after the scene's <c>Init</c>.</summary>
    public event Action<SceneEvent>? Started;

    /// <summary>Raised after the scene's <c>Create</c>.</summary>
    public event Action<SceneEvent>? Created;

    /// <summary>Raised in each frame after the scene's input, and before the rest of its update.</summary>
    public event Action<GameTime>? PreUpdate;

    /// <summary>Raised in each fixed step, after the <c>FixedUpdate</c> of the scene and of its objects.</summary>
    public event Action<GameTime>? FixedUpdate;

    /// <summary>Raised at the end of each fixed step. Physics has moved its bodies by then.</summary>
    public event Action<GameTime>? PostFixedUpdate;

    /// <summary>Raised once a frame after the scene's timers, tweens and animations, and before its objects' and its own update.</summary>
    public event Action<GameTime>? PostTweens;

    /// <summary>Raised in each frame, after the scene's <c>Update</c> and before the cameras move.</summary>
    public event Action<GameTime>? Update;

    /// <summary>Raised in each frame, after the cameras have moved.</summary>
    public event Action<GameTime>? PostUpdate;

    /// <summary>Raised before the scene is drawn, also while it is paused.</summary>
    public event Action<GameTime>? PreRender;

    /// <summary>Raised after the scene's <c>Render</c>, to draw over the scene in screen pixels.</summary>
    public event Action<DrawContext>? Render;

    /// <summary>Raised when the scene has been paused.</summary>
    public event Action<SceneEvent>? Paused;

    /// <summary>Raised when the scene has been resumed.</summary>
    public event Action<SceneEvent>? Resumed;

    /// <summary>Raised when the scene has been put to sleep.</summary>
    public event Action<SceneEvent>? Slept;

    /// <summary>Raised when the scene has been woken.</summary>
    public event Action<SceneEvent>? Woke;

    /// <summary>Raised in each frame of a transition into the scene or out of it.</summary>
    public event Action<TransitionStep>? Transition;

    /// <summary>Raised after the scene's <c>Shutdown</c>, before its objects are destroyed.</summary>
    public event Action<SceneEvent>? Shutdown;

    internal void RaiseStarted(object? data) => Raise(Started, data);

    internal void RaiseCreated(object? data) => Raise(Created, data);

    internal void RaiseShutdown(object? data) => Raise(Shutdown, data);

    internal void RaisePreUpdate(GameTime time) => PreUpdate?.Invoke(time);

    internal void RaiseFixedUpdate(GameTime time) => FixedUpdate?.Invoke(time);

    internal void RaisePostFixedUpdate(GameTime time) => PostFixedUpdate?.Invoke(time);

    internal void RaisePostTweens(GameTime time) => PostTweens?.Invoke(time);

    internal void RaiseUpdate(GameTime time) => Update?.Invoke(time);

    internal void RaisePostUpdate(GameTime time) => PostUpdate?.Invoke(time);

    internal void RaisePreRender(GameTime time) => PreRender?.Invoke(time);

    internal void RaiseRender(DrawContext context) => Render?.Invoke(context);

    internal void RaiseTransition(TransitionStep step) => Transition?.Invoke(step);

    internal void RaiseChange(SceneStatus from, SceneStatus to, object? data) =>
        Raise(to == SceneStatus.Paused ? Paused : to == SceneStatus.Sleeping ? Slept : from == SceneStatus.Paused ? Resumed : Woke, data);

    private void Raise(Action<SceneEvent>? handlers, object? data) => handlers?.Invoke(new() { Scene = _scene, Data = data });
}
