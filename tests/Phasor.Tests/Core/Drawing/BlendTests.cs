namespace Phasor.Tests;

public sealed class BlendTests : GLFixture
{
    // The W3C's formulas, of the straight backdrop and source.
    private static readonly Dictionary<string, Func<float, float, float>> Formulas = new()
    {
        ["multiply"] = (d, s) => d * s,
        ["screen"] = (d, s) => d + s - d * s,
        ["overlay"] = (d, s) => HardLight(s, d),
        ["darken"] = MathF.Min,
        ["lighten"] = MathF.Max,
        ["color-dodge"] = (d, s) => d == 0 ? 0 : s == 1 ? 1 : MathF.Min(1, d / (1 - s)),
        ["color-burn"] = (d, s) => d == 1 ? 1 : s == 0 ? 0 : 1 - MathF.Min(1, (1 - d) / s),
        ["hard-light"] = HardLight,
        ["soft-light"] = (d, s) => s <= 0.5f
            ? d - (1 - 2 * s) * d * (1 - d)
            : d + (2 * s - 1) * ((d <= 0.25f ? ((16 * d - 12) * d + 4) * d : MathF.Sqrt(d)) - d),
        ["difference"] = (d, s) => MathF.Abs(d - s),
        ["exclusion"] = (d, s) => d + s - 2 * d * s,
    };

    private static IEnumerable<string> Names => Formulas.Keys;

    [Test]
    public void ModeFollowsItsFormula(
        [ValueSource(nameof(Names))] string name, [Values(1, 0.6f)] float alpha, [Values(1, 0.6f, 0)] float behind)
    {
        // Fifths of 255 stay whole when they are premultiplied by three fifths.
        byte[] levels = [0, 30, 100, 150, 220, 255];
        using var game = NewGame(new GameConfig { Width = 6, Height = 6, Transparent = true });
        for (int i = 0; i < 6; i++)
            game.AddBlock(i, 0, 1, 6, new(levels[i], 0, 0)).SetAlpha(behind);
        for (int i = 0; i < 6; i++)
            game.AddBlock(0, i, 6, 1, new(levels[i], 0, 0)).SetAlpha(alpha).SetBlendMode(BlendMode.FromName(name)!.Value);

        foreach (var (x, y, color) in game.Snapshot().All)
        {
            float d = levels[x] / 255f;
            float s = levels[y] / 255f;
            float red = s * alpha * (1 - behind) + d * behind * (1 - alpha) + alpha * behind * Formulas[name](d, s);
            Assert.That(color.R * color.A / 255f, Is.EqualTo(red * 255).Within(1.5), $"{levels[y]} over {levels[x]}");
            Assert.That(color.A, Is.EqualTo((alpha + behind - alpha * behind) * 255).Within(1));
        }
    }

    [Test]
    public void OverlappingObjectsOfOneModeSeeEachOther()
    {
        using var game = NewGame(4, 1, 0x200000);
        for (int x = 0; x < 3; x++)
            game.AddBlock(x, 0, 3 - x, 1, Color.White).SetBlendMode(BlendMode.Difference);

        Assert.That(game.Snapshot().Pixels.ToArray(), Is.EqualTo(new Color[] { 0xdfffff, 0x200000, 0xdfffff, 0x200000 }));
        Assert.That(game.BytesAllocatedIn(3), Is.Zero);
    }

    [TestCase(BlendFactor.One, BlendFactor.One, BlendEquation.ReverseSubtract, 98)]
    [TestCase(BlendFactor.One, BlendFactor.OneMinusSourceColor, BlendEquation.Subtract, 0)]
    [TestCase(BlendFactor.DestinationColor, BlendFactor.SourceColor, BlendEquation.Add, 160)]
    [TestCase(BlendFactor.OneMinusDestinationColor, BlendFactor.Zero, BlendEquation.Add, 22)]
    [TestCase(BlendFactor.DestinationAlpha, BlendFactor.OneMinusDestinationAlpha, BlendEquation.Add, 102)]
    [TestCase(BlendFactor.Zero, BlendFactor.SourceAlpha, BlendEquation.Add, 80)]
    [TestCase(BlendFactor.Zero, BlendFactor.Zero, BlendEquation.Min, 102)]
    [TestCase(BlendFactor.Zero, BlendFactor.Zero, BlendEquation.Max, 200)]
    public void CustomFactorsAreUsed(BlendFactor source, BlendFactor destination, BlendEquation equation, int red)
    {
        using var game = NewGame(1, 1, new(200, 0, 0));
        game.AddBlock(0, 0, 1, 1, 0xff0000).SetAlpha(0.4f).SetBlendMode(BlendMode.Custom(new(source, destination, equation)));

        Assert.That(game.Snapshot()[0, 0].R, Is.EqualTo(red).Within(1));
    }

    [Test]
    public void UnknownNamesAndFactorsAreRefused()
    {
        Assert.That(new[] { "custom", "3", "", "glow" }.Select(BlendMode.FromName), Is.All.Null);
        Assert.That(() => BlendMode.Custom(new((BlendFactor)99, BlendFactor.One)), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    private static float HardLight(float d, float s) => s <= 0.5f ? 2 * s * d : d + (2 * s - 1) - d * (2 * s - 1);
}
