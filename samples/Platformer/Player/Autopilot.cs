using Phasor.Geometry;
using Phasor.Tilemaps;

namespace Platformer;

/// <summary>
/// Plays with the controls that a player has. It runs to the right, pounces on what walks in its way, and obeys the rectangles of the
/// map's hidden "Autopilot" layer.
/// </summary>
public sealed class Autopilot(Stage stage, Hero hero)
{
    private const float PounceRange = 115, NearEnough = 12;

    private readonly List<MapObject> _cues = stage.Map.FilterObjects(new() { Layer = "Autopilot" });

    public Controls Decide()
    {
        var prey = FindPrey();
        if (!hero.Body.OnFloor)
            return new(prey is null ? 1 : Towards(prey.Body.Center.X), Jump: hero.Body.VelocityY < 0);
        if (hero.Body.FloorBody?.GameObject is Lift lift)
            return new(lift.IsAtEnd ? 1 : Towards(lift.Body.Center.X));

        return FindCue() switch
        {
            "jump" => new(1, Jump: true),
            "drop" => new(0, Drop: true),
            "wait" => new(IsLiftWaiting() ? 1 : 0),
            _ => new(1, Jump: prey is not null || hero.Body.OnWall),
        };
    }

    private int Towards(float x) => MathF.Abs(x - hero.Body.Center.X) < NearEnough ? 0 : MathF.Sign(x - hero.Body.Center.X);

    private string? FindCue()
    {
        foreach (var cue in _cues)
        {
            if (new Rectangle(cue.MapPosition, cue.Size).Contains(hero.Body.Center))
                return cue.Class;
        }

        return null;
    }

    private Enemy? FindPrey()
    {
        foreach (var enemy in stage.Enemies)
        {
            if (enemy is Beetle { Body.Enabled: true } && enemy.Body.Center - hero.Body.Center is { X: > -40 and < PounceRange, Y: > -20 })
                return enemy;
        }

        return null;
    }

    private bool IsLiftWaiting()
    {
        foreach (var lift in stage.Lifts)
        {
            if (lift.IsAtStart && MathF.Abs(lift.Body.Center.X - hero.Body.Center.X) < 2 * lift.Width)
                return true;
        }

        return false;
    }
}
