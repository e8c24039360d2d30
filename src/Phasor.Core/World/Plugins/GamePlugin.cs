namespace Phasor;

/// <summary>Something that lives as long as its game. It hooks into the frame by scheduling steps, or through the game's events.</summary>
public abstract class GamePlugin
{
    /// <summary>The plugin's game, from <see cref="Start"/> on.</summary>
    public Game Game
    {
        get => field ?? throw new InvalidOperationException($"{GetType().Name} has not started. Move this to Start.");
        internal set;
    }

    /// <summary>Runs once: before the first scene if it is in the config, and otherwise when it is first asked for.</summary>
    protected internal virtual void Start()
    {
    }

    /// <summary>Runs when the game is disposed of, after its scenes have shut down.</summary>
    protected internal virtual void Shutdown()
    {
    }

    /// <summary>Runs a step in one phase of every frame, from now on. Call it from <see cref="Start"/>.</summary>
    /// <param name="phase">When it runs, whenever the plugin was started.</param>
    /// <param name="step">What to run.</param>
    /// <param name="order">Within a phase, a lower order runs first, and equal ones go by the full names of the plugins' types.</param>
    protected void Schedule(GamePhase phase, Action<GameTime> step, int order = 0) =>
        Game.Phases.Add(phase, this, step, order);
}
