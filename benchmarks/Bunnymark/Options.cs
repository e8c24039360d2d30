namespace Bunnymark;

public sealed record Options(int Sprites = 100_000, string Variant = "one", int Frames = 60, string Mode = "cpu")
{
    /// <summary>Whether the driver is told to draw nothing, so that only the engine's own work is timed.</summary>
    public bool CpuOnly => Mode == "cpu";

    /// <summary>Whether whole frames are timed by the wall clock, on whatever draws them. That works on any system.</summary>
    public bool UsesWallClock => Mode == "gpu";

    public static Options? Parse(string[] args)
    {
        Options? options = new();
        foreach (string[] pair in args.SelectMany(word => word.Split('=', 2)).Chunk(2))
        {
            int count = int.TryParse(pair[^1], out int number) ? number : 0;
            options = (options, pair) switch
            {
                ({ }, ["--sprites", _]) when count > 0 => options with { Sprites = count },
                ({ }, ["--frames", _]) when count > 0 => options with { Frames = count },
                ({ }, ["--variant", var name]) when Workload.All.ContainsKey(name) => options with { Variant = name },
                ({ }, ["--mode", "cpu" or "full" or "gpu"]) => options with { Mode = pair[1] },
                _ => null,
            };
        }

        return options;
    }
}
