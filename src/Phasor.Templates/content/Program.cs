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

        // After a crash, a published game saves a recording of the run beside its log. Play it with --replay.
        CrashRecordingBytes = 16_000_000,
        Scenes = { () => new PlayScene() },
    };
}
