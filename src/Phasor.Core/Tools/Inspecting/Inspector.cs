using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// A panel over the game that shows its scenes, objects, frame times and draw calls, and can pause and step it. <c>--stats</c> starts
/// it, and so does asking for <c>game.Inspector</c>. What it draws is not counted, and input that is meant for it never reaches the game.
/// </summary>
public sealed class Inspector : GamePlugin
{
    private readonly FrameGraph _graph = new();
    private readonly FrameBreakdown _breakdown = new();
    private InspectorPanel? _panel;

    internal Inspector()
    {
    }

    /// <summary>
    /// Raised in each frame, open or closed, once the game's drawing has gone to the renderer, and before the inspector's own.
    /// </summary>
    public event Action<RenderStats>? FrameCounted;

    /// <summary>Raised in each frame, open or closed, to draw in screen pixels as <see cref="Game.Overlay"/> does, but uncounted.</summary>
    public event Action<DrawContext>? Overlay;

    /// <summary>The key that opens and closes the inspector. Defaults to F12.</summary>
    public KeyCode Key { get; set; } = KeyCode.F12;

    /// <summary>Whether the inspector is open. Closing it ends any picking, and any pause that it began.</summary>
    public bool IsOpen
    {
        get;
        set
        {
            if (field && !value)
                Panel.Close();
            field = value;
        }
    }

    /// <summary>Whether the inspector outlines every object that is drawn. Defaults to false.</summary>
    public bool ShowsBounds { get; set; }

    /// <summary>
    /// Whether the inspector draws physics bodies, and what other plugins add, in the scenes that have them. Defaults to false.
    /// </summary>
    public bool ShowsBodies { get; set; }

    /// <summary>Whether a click on the game selects what is there, and another what lies behind that. Defaults to false.</summary>
    public bool IsPicking { get; set; }

    /// <summary>The object whose facts the inspector shows, until that is destroyed; or null. Setting it scrolls the tree there.</summary>
    public GameObject? Selected
    {
        get => field = field is { IsDestroyed: false } && !field.Scene.Runtime.IsReleased ? field : null;
        set
        {
            if (value is not null && value.Scene.Game != Game)
                throw new ArgumentException($"{value} belongs to another game.", nameof(value));
            if ((field = value) is not null)
                Panel.Reveal(value!);
        }
    }

    /// <summary>How many game pixels at the bottom of the screen the inspector's timeline covers.</summary>
    public float CoveredHeight => Bar?.CoveredHeight ?? 0;

    /// <summary>The timeline, if the game can be rewound. It then pauses and steps the game.</summary>
    internal TimelineBar? Bar { get; set; }

    /// <summary>Whether it draws nothing, as for a picture of the game alone.</summary>
    internal bool IsSuppressed { get; set; }

    internal InspectorInput Input => field ??= new(this);

    internal InspectorPanel Panel => _panel ??= new(this, _graph, _breakdown);

    /// <summary>Adds the milliseconds that a frame took to the inspector's graph. A game reads no clock, so its host calls this.</summary>
    public void AddFrameTime(double milliseconds)
    {
        Guard.NotNegative(milliseconds, nameof(milliseconds));
        _graph.Add((float)milliseconds, Game.Time.Frame);
    }

    /// <inheritdoc/>
    protected internal override void Start()
    {
        Game.SceneRenderer.UncountedOverlay = Draw;
        Game.EventFilter = Input.Filter;
    }

    private void Draw(DrawContext context, RenderStats stats)
    {
        FrameCounted?.Invoke(stats);
        if (!Game.IsPaused)
            _breakdown.Add(Game.Profile);
        if (IsSuppressed)
            return;

        Bar?.DrawBehind(context);
        if (IsOpen)
            Panel.DrawMarks(context);
        Overlay?.Invoke(context);
        if (IsOpen)
            Panel.Draw(context, stats);
        Bar?.Draw(context);
    }
}
