using Phasor.Geometry;

namespace Racer;

/// <summary>The driver of another car. The road exists only around the player, so it waits far ahead and catches up far behind.</summary>
/// <param name="entrant">Its car.</param>
/// <param name="pace">The share of the autopilot's speed at which it drives.</param>
/// <param name="line">How far to the right of the centre line it likes to be.</param>
public sealed class Rival(Entrant entrant, float pace, float line)
{
    public const float MostLead = 1500, MostLag = 1400;

    private const float EasesFrom = 900, RejoinsAt = 1000, RejoiningSpeed = 400, CarSpacing = 100;
    private const float StuckSpeed = 40, StuckSeconds = 2, LostDistance = 260;

    private float _stuckFor;

    public Entrant Entrant => entrant;

    public void Drive(Entrant player, ReadOnlySpan<Entrant> field, float seconds)
    {
        float lead = entrant.LeadOver(player);
        float chase = PortableMath.Lerp(pace, 1, GameMath.Percent(-lead, 150, 700));
        float effort = chase * (1 - GameMath.Percent(lead, EasesFrom, MostLead));
        var controls = effort < 0.1f
            ? new Controls(0, 0, Handbrake: true)
            : Autopilot.Drive(entrant, field, effort, Traffic.FreeLine(entrant, line, field));
        entrant.Drive(controls, seconds);

        bool isHeld = effort > 0.3f && entrant.Car.Speed < StuckSpeed;
        bool isTurnedRound = MathF.Abs(Angles.ShortestBetween(entrant.Car.Heading, entrant.Progress.Heading)) > Angles.QuarterTurn;
        _stuckFor = isHeld || isTurnedRound ? _stuckFor + seconds : 0;
    }

    /// <summary>Puts it back on the road if it is stuck, lost or far behind. Call it before the track takes up any pieces.</summary>
    public void Recover(Track track, Entrant player, ReadOnlySpan<Entrant> field)
    {
        if (player.LeadOver(entrant) > MostLag)
            Rejoin(track, player.Progress.Along - RejoinsAt, RejoiningSpeed, field);
        else if (_stuckFor > StuckSeconds || entrant.OffRoute > LostDistance)
            Rejoin(track, entrant.Progress.Along, 0, field);
    }

    private void Rejoin(Track track, double along, float speed, ReadOnlySpan<Entrant> field)
    {
        while (IsTaken(along, field))
            along -= CarSpacing;
        entrant.PutAt(track.PointAt(along), line, speed);
        _stuckFor = 0;
    }

    private bool IsTaken(double along, ReadOnlySpan<Entrant> field)
    {
        foreach (var other in field)
        {
            if (other != entrant && Math.Abs(other.Progress.Along - along) < CarSpacing)
                return true;
        }

        return false;
    }
}
