using Phasor.Platform;

namespace Phasor;

/// <summary>Takes in a frame's events: those of the window change the layout, and the rest go on in game pixels.</summary>
internal sealed class InputCollector(GameScreen screen, PlatformRequests requests)
{
    public InputFrame Frame { get; } = new();

    public void Begin(ReadOnlySpan<PlatformEvent> events, double time, double delta)
    {
        Frame.Begin(time, delta);
        foreach (ref readonly var next in events)
        {
            if (next.Kind == PlatformEventKind.WindowChanged)
                screen.Apply(next);
            else if (next.Kind == PlatformEventKind.SafeAreaChanged)
                screen.SetInsets(next.Position, next.Delta);
            else if (next.Kind is < PlatformEventKind.PointerMove or > PlatformEventKind.Wheel)
                Frame.Add(next);
            else if (float.IsFinite(next.Position.Length() + next.Delta.Length()) && Enum.IsDefined(next.Button))
                Frame.Add(InGamePixels(next));
        }
    }

    /// <summary>Passes on what the scenes have asked of the window.</summary>
    public void End(Cursor? gamesCursor)
    {
        requests.Cursor = Frame.Cursor ?? gamesCursor ?? Cursor.Arrow;
        requests.PointerLock = Frame.PointerLock;
        requests.TextArea = Frame.TextArea is { } area ? screen.Layout.ToWindow(area) : null;
    }

    private PlatformEvent InGamePixels(in PlatformEvent next) => next with
    {
        Position = screen.Layout.FromWindow(next.Position),
        Delta = next.Kind == PlatformEventKind.Wheel ? next.Delta : next.Delta * screen.Layout.DisplayScale / screen.Layout.PixelScale,
    };
}
