namespace Compare;

/// <summary>A row of the table: a variant of Bunnymark, its size, and the other engines that run it too.</summary>
internal sealed record Case(string Variant, int Count, params string[] Peers)
{
    public const string Aot = "with AOT", OneCore = "on one core", Published = "as published";

    private static readonly string[] Natives = ["MonoGame", "raylib"], Everyone = [Aot, .. Natives, "Phaser"];

    public static IReadOnlyList<Case> All { get; } =
    [
        new("one", 100_000, Everyone), new("eight", 100_000, Everyone), new("transformed", 100_000, Everyone),
        new("particles", 100_000, Aot, OneCore), new("blitter", 100_000, Aot, OneCore), new("gpulayer", 1_000_000),
        new("tweens", 100_000, Aot, "Phaser"), new("arcade", 5000, Aot, "Phaser"), new("tilemap", 1024 * 1024, Aot, Published, "Phaser"),
        new("horde", 5000, Aot), new("horde", 50_000),
        new("pyramid", 820, Aot, "Box2D", "Matter"),
        new("rain", 10_000), new("ragdolls", 100), new("sleepers", 10_000),
        new("one", 10_000), new("one", 1_000_000), new("tweens", 1_000_000), new("arcade", 50_000), new("tilemap", 3238 * 3238),
        new("sorted", 100_000), new("nested", 100_000), new("animated", 100_000), new("offscreen", 100_000), new("lit", 100_000),
        new("texts", 1000), new("churn", 10_000),
        new("one", 20_000, Natives) { IsRasterised = true }, new("eight", 20_000, Natives) { IsRasterised = true },
        new("transformed", 20_000, Natives) { IsRasterised = true }, new("lit", 20_000) { IsRasterised = true },
        new("filtered", 200) { IsRasterised = true },
    ];

    /// <summary>Whether whole frames are drawn, on Mesa's software driver.</summary>
    public bool IsRasterised { get; init; }

    public string[] Flags => IsRasterised ? ["--mode", "full", "--frames", "10"] : ["--frames", "60"];
}
