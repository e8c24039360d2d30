using Phasor;

return new Game(Setup.Config).Run(args);

/// <summary>What the program and its tests both start from.</summary>
public static class Setup
{
    public const int Width = 800, Height = 450, GroundY = 380;

    public static GameConfig Config => new()
    {
        Title = "Phasor-Game",
        Width = Width,
        Height = Height,
        Scenes = { () => new PlayScene() },
    };
}
