namespace Racer;

/// <summary>How a driver keeps clear of the other cars.</summary>
public static class Traffic
{
    private const float Width = 42, Length = 86, PassingRoom = 52, Sight = 260, Crawl = 90;

    /// <summary>The speed at which it does not run into a car in front. It never quite stops, so it can steer round a parked one.</summary>
    public static float SafeSpeed(Entrant driver, ReadOnlySpan<Entrant> field)
    {
        float safe = float.MaxValue;
        foreach (var other in field)
        {
            float gap = other.LeadOver(driver);
            if (gap is > Length / 2 and < Sight && MathF.Abs(other.Aside - driver.Aside) < Width)
                safe = MathF.Min(safe, MathF.Max(Crawl, other.Car.Speed + 2.5f * (gap - Length)));
        }

        return safe;
    }

    /// <summary>The line that it likes, or one past a much slower car that is on it.</summary>
    public static float FreeLine(Entrant driver, float line, ReadOnlySpan<Entrant> field)
    {
        foreach (var other in field)
        {
            bool isNear = other != driver && other.LeadOver(driver) is > -Length and < 2 * Sight;
            bool isSlow = other.Car.Speed < MathF.Max(0.7f * driver.Car.Speed, Crawl / 2);
            if (isNear && isSlow && MathF.Abs(other.Aside - line) < Width)
                return other.Aside - MathF.CopySign(PassingRoom, other.Aside);
        }

        return line;
    }
}
