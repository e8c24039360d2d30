namespace Phasor;

/// <summary>The parts of a frame that a <see cref="FrameProfile"/> tells apart, in the order that they run.</summary>
public enum FramePart
{
    /// <summary>Loading, and starting and stopping scenes.</summary>
    Loading,

    /// <summary>Input events, hit tests and their handlers.</summary>
    Input,

    /// <summary>The game's own <c>FixedUpdate</c> code, and interpolation.</summary>
    FixedUpdate,

    /// <summary>Arcade physics, rigid bodies and navigation agents, with their callbacks.</summary>
    Physics,

    /// <summary>Timers and tweens.</summary>
    Tweens,

    /// <summary>Sprite animations.</summary>
    Animation,

    /// <summary>The game's own <c>Update</c> code, and what resumes from an <c>await</c>.</summary>
    Update,

    /// <summary>Particles, cameras, UI layout, sound and other plugins.</summary>
    Plugins,

    /// <summary>Walking the scenes, and handing their quads to the renderer.</summary>
    Drawing,
}

/// <summary>A profiler: the CPU time that the latest frame spent on each subsystem. <c>--stats</c> and the inspector show it.</summary>
public sealed class FrameProfile
{
    internal const int Parts = (int)FramePart.Drawing + 1;

    private readonly double[] _running = new double[Parts], _latest = new double[Parts];
    private FramePart? _part;
    private double _since;

    internal FrameProfile()
    {
    }

    /// <summary>
    /// A function that gives the time in milliseconds. The host sets this. Defaults to null, with which nothing is measured.
    /// </summary>
    public Func<double>? Clock { get; set; }

    /// <summary>The milliseconds that the latest frame spent on a part, in all scenes together.</summary>
    public double this[FramePart part] => _latest[Guard.InRange((int)part, 0, Parts - 1, nameof(part))];

    /// <summary>The milliseconds of all the parts of the latest frame.</summary>
    public double Total { get; private set; }

    /// <summary>Counts the time from now on for a part, or with null for none.</summary>
    internal void Enter(FramePart? part)
    {
        if (Clock is null)
            return;

        double now = Clock();
        if (_part is { } ended)
            _running[(int)ended] += now - _since;
        _part = part;
        _since = now;
    }

    /// <summary>Ends the frame that is being measured, if there is one.</summary>
    internal void EndFrame()
    {
        if (_part is null)
            return;

        Enter(null);
        Total = 0;
        for (int part = 0; part < Parts; part++)
        {
            Total += _running[part];
            _latest[part] = _running[part];
            _running[part] = 0;
        }
    }
}
