using Phasor;

namespace Racer;

public static class RacerGame
{
    public static GameConfig Config(bool autopilot) => new()
    {
        Width = 960,
        Height = 540,
        Title = "Phasor Racer",
        Scenes = { () => new RaceScene(autopilot ? RaceMode.Autopilot : RaceMode.BehindTitle) },
    };
}

/// <summary>What is drawn over what.</summary>
public static class Depths
{
    public const float Grass = 0, Road = 1, RoadMarkings = 2, SkidMarks = 3, Plants = 4, Shadows = 5;
    public const float Obstacles = 6, Smoke = 7, Car = 8, Treetops = 9;
}
