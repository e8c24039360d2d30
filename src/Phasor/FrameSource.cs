using System.Runtime.InteropServices;
using Phasor.Platform;

namespace Phasor;

/// <summary>Runs a game's frames from the clock and the window, or from a recording.</summary>
internal sealed class FrameSource(Game game, Replay? replay, bool keepsTime)
{
    private const double MostBehind = 100;

    private double _behind;
    private bool _hasWarned;

    /// <summary>Whether a recording has no frames left.</summary>
    public bool IsOver { get; private set; }

    /// <summary>Whether a recording owes frames for the time that has passed. A slower display runs several for each it shows.</summary>
    public bool IsBehind => replay is not null && keepsTime && _behind > replay.Delta;

    /// <summary>Runs a frame, and returns false if none was due.</summary>
    public bool Step(double delta, List<PlatformEvent> events)
    {
        if (replay is null)
        {
            game.Step(delta, CollectionsMarshal.AsSpan(events));
            return true;
        }

        if (events.Exists(static happened => happened.Kind == PlatformEventKind.CloseRequested))
        {
            game.Quit();
            return false;
        }

        _behind = Math.Min(_behind + delta, Math.Max(MostBehind, replay.Delta));
        if (keepsTime && _behind < replay.Delta / 2)
            return false;

        IsOver = !replay.Step();
        _behind -= replay.Delta;
        if (!_hasWarned && (IsOver || replay.DivergedAt is not null) && replay.Problem is { } problem)
        {
            Console.Error.WriteLine(problem);
            _hasWarned = true;
        }

        return !IsOver;
    }
}
