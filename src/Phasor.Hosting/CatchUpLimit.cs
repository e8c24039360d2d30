namespace Phasor.Hosting;

/// <summary>
/// Keeps a slow frame from spiralling. A long frame asks for more fixed steps, which make the next one longer. So where those steps are
/// what is slow, a frame is given only as much time as it can step through, and the game slows down while it still answers. A recording
/// keeps the time that was given.
/// </summary>
internal sealed class CatchUpLimit
{
    // The milliseconds that a frame may always spend on fixed steps. It may also spend twice what the rest of it takes.
    private const double LeastBudget = 25;

    // Below this load, catching up at least halves from frame to frame.
    private const double SafeLoad = 0.5;

    // The cost of fixed steps for each millisecond of play, in the last frame that was looked at.
    private double _lastLoad;
    private double _lastDelta;

    public double Apply(Game game, double delta)
    {
        double stepLength = 1000 / game.Config.FixedStepRate;
        double stepping = game.Profile[FramePart.FixedUpdate] + game.Profile[FramePart.Physics];
        double load = stepping / Math.Max(_lastDelta, stepLength);

        // One slow step alone, as when code is first compiled, says nothing of the next.
        double steadyLoad = Math.Min(load, _lastLoad);
        double budget = Math.Max(LeastBudget, 2 * (game.Profile.Total - stepping));
        _lastLoad = load;
        if (steadyLoad > SafeLoad)
            delta = Math.Min(delta, Math.Max(stepLength, budget / steadyLoad));
        _lastDelta = Math.Min(delta, game.Config.MaxDelta);
        return delta;
    }
}
