using Phasor.Rendering;

namespace Phasor;

/// <summary>A part of each scene. It joins the frame by scheduling steps, or through <see cref="Scene.Events"/>.</summary>
/// <remarks>An extension property makes it read like a part of the scene: <c>Weather => scene.GetPlugin(() => new Weather())</c>.</remarks>
public abstract class ScenePlugin
{
    /// <summary>The plugin's scene, from <see cref="Start"/> on.</summary>
    public Scene Scene
    {
        get => field ?? throw new InvalidOperationException($"{GetType().Name} has not started. Move this to Start.");
        internal set;
    }

    /// <summary>Runs once: before the scene's <c>Init</c> if it is in the config, and otherwise when it is first asked for.</summary>
    protected internal virtual void Start()
    {
    }

    /// <summary>Runs when the scene shuts down, after its objects have been destroyed.</summary>
    protected internal virtual void Shutdown()
    {
    }

    /// <summary>Draws what the plugin knows, as a scene's <c>Render</c> would, while <see cref="Inspector.ShowsBodies"/> is on.</summary>
    protected internal virtual void DrawForInspector(DrawContext context)
    {
    }

    /// <summary>What the plugin knows of the object that the <see cref="Inspector"/> has selected, a line for each fact.</summary>
    protected internal virtual IEnumerable<(string Name, string Value)> DescribeForInspector(GameObject target) => [];

    /// <summary>Runs a step in one phase of every frame, from now on. Call it from <see cref="Start"/>.</summary>
    /// <param name="phase">When it runs, whenever the plugin was started.</param>
    /// <param name="step">What to run.</param>
    /// <param name="order">Within a phase, a lower order runs first, and equal ones go by the full names of the plugins' types.</param>
    protected void Schedule(ScenePhase phase, Action<GameTime> step, int order = 0) =>
        Scene.Runtime.Phases.Add(phase, this, step, order);
}
