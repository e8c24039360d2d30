using Phasor;

namespace Platformer;

public static class PlatformerGame
{
    /// <summary>A game that opens on a journey's level, or else on the title.</summary>
    public static GameConfig Config(Journey? journey = null) => new()
    {
        Width = 960,
        Height = 540,
        Title = "Emberfox",
        Scenes = journey is null ? new() { () => new TitleScene() } : new() { () => new LevelScene(journey) },
    };
}

/// <summary>What is drawn over what. The map's own layers are all at 0.</summary>
public static class Depths
{
    public const float Hero = 1, Particles = 2;
}
