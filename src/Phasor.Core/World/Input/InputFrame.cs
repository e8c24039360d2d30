using System.Runtime.InteropServices;
using Phasor.Geometry;
using Phasor.Platform;

namespace Phasor;

/// <summary>
/// A frame's events, in game pixels, on their way down through the scenes; and what the scenes above have kept for themselves.
/// </summary>
internal sealed class InputFrame
{
    private readonly List<(PlatformEvent Event, bool IsTaken)> _events = new(capacity: 64);

    public Span<(PlatformEvent Event, bool IsTaken)> Events => CollectionsMarshal.AsSpan(_events);

    public double Time { get; private set; }

    public double Delta { get; private set; }

    /// <summary>Whether a scene above holds all the input.</summary>
    public bool IsHeld { get; set; }

    /// <summary>Whether the mouse rests on an object of a scene above.</summary>
    public bool IsMouseCovered { get; set; }

    public Cursor? Cursor { get; set; }

    public Rectangle? TextArea { get; set; }

    public bool PointerLock { get; set; }

    /// <summary>The top overlay that asked for typed text in the last frame.</summary>
    public InputManager? Typist { get; private set; }

    /// <summary>The same for this frame.</summary>
    public InputManager? NextTypist { get; set; }

    /// <summary>Whether the events have yet to come to <see cref="Typist"/>.</summary>
    public bool IsTypedBelow { get; set; }

    public void Begin(double time, double delta)
    {
        _events.Clear();
        Time = time;
        Delta = delta;
        IsHeld = false;
        IsMouseCovered = false;
        Cursor = null;
        TextArea = null;
        PointerLock = false;
        Typist = NextTypist;
        NextTypist = null;
        IsTypedBelow = Typist is not null;
    }

    public void Add(in PlatformEvent next) => _events.Add((next, false));
}
