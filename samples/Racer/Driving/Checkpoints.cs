namespace Racer;

/// <summary>The race against the clock: each checkpoint gives some more seconds.</summary>
/// <param name="getsHarder">Whether each gives fewer than the last, so that every race comes to an end.</param>
public sealed class Checkpoints(bool getsHarder)
{
    public const double Spacing = 400, StartingSeconds = 22;

    private const double FirstBonus = 16, LeastBonus = 8, MostSeconds = 40;

    /// <summary>Raised with the seconds that a checkpoint has given.</summary>
    public event Action<double>? Passed;

    public double SecondsLeft { get; private set; } = StartingSeconds;

    /// <summary>The metres at which the next one stands.</summary>
    public double NextAt { get; private set; } = Spacing;

    public int Count => (int)(NextAt / Spacing) - 1;

    public bool IsOutOfTime => SecondsLeft == 0;

    public void Step(double metres, double seconds)
    {
        SecondsLeft = Math.Max(0, SecondsLeft - seconds);
        if (metres < NextAt || IsOutOfTime)
            return;

        double bonus = getsHarder ? Math.Max(LeastBonus, FirstBonus - Count) : FirstBonus;
        SecondsLeft = Math.Min(SecondsLeft + bonus, MostSeconds);
        NextAt += Spacing;
        Passed?.Invoke(bonus);
    }
}
