using Phasor.Rendering;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class DrawCallTests
{
    private const string Gain = "uniform float gain; vec4 shade(vec4 color) { return color * gain; }";

    private static IEnumerable<TestCaseData> Changes =>
    [
        Change(SplitReasons.BlendMode, (_, batch) => batch.Blend = BlendMode.Add),
        Change(SplitReasons.Scissor, (_, batch) => batch.Scissor = new(0, 0, 9, 9)),
        Change(SplitReasons.Shader, (_, batch) => batch.Material = new("gain", Gain)),
        Change(SplitReasons.Clear, (_, batch) => batch.Clear()),
        Change(SplitReasons.TextureChanged, (game, _) => game.Scene.Textures.Remove("spare")),
        Change(SplitReasons.Shader | SplitReasons.BlendMode, (_, batch) => (batch.Material, batch.Blend) = (new("g", Gain), BlendMode.Add)),
    ];

    [TestCaseSource(nameof(Changes))]
    public void ChangeBetweenTwoQuadsIsTheSecondCallsReason(SplitReasons expected, Action<TestGame, Batch> change)
    {
        using var game = Games.With();
        var spare = game.Scene.Textures.Add("spare", new PixelBuffer(1, 1));
        game.Game.Overlay += draw =>
        {
            draw.DrawFrame(spare.BaseFrame, new(0, 0, 5, 5));
            change(game, draw.Batch);
            draw.DrawFrame(game.Scene.Textures["box"].BaseFrame, new(0, 0, 5, 5));
        };

        Assert.That(Reasons(game), Is.EqualTo(new[] { SplitReasons.None, expected }));
        Assert.That(game.Game.DrawCalls[1].FirstTexture.Key, Is.EqualTo("box"));
    }

    [Test]
    public void UniformsSplitOnlyWhenTheyDiffer()
    {
        using var game = Games.With();
        var material = new Material("gain", Gain);
        game.Game.Overlay += draw =>
        {
            foreach (float gain in (float[])[1, 1, 2])
            {
                draw.Batch.Material = material.SetUniform("gain", gain);
                draw.DrawFrame(game.Game.Textures.White.BaseFrame, new(0, 0, 5, 5));
            }
        };

        Assert.That(Reasons(game), Is.EqualTo(new[] { SplitReasons.None, SplitReasons.Uniforms }));
    }

    [Test]
    public void FullSlotsAndFullChunksAreTold()
    {
        using var game = Games.With(config: new() { MaxTextures = 2 });
        foreach (string key in (string[])["a", "b"])
            game.Scene.Add.Image(9, 9, game.Scene.Textures.Add(key, new PixelBuffer(1, 1)).Key);
        for (int i = 0; i < BatchChunk.MaxQuads; i++)
            game.Scene.Add.Image(9, 9, "box");

        Assert.That(Reasons(game), Is.EqualTo(new[] { SplitReasons.None, SplitReasons.TextureSlotsFull, SplitReasons.ChunkFull }));
        Assert.That(
            game.Game.DrawCalls.ToArray().Select(call => (call.Quads, call.TextureCount)),
            Is.EqualTo(new[] { (2, 2), (BatchChunk.MaxQuads - 2, 1), (2, 1) }));
    }

    [Test]
    public void LightsAndFiltersAreToldAndEveryCallIsListedWithoutGarbage()
    {
        using var game = Games.With();
        game.Scene.Add.Image(9, 9, "box");
        game.Scene.Add.Image(9, 9, "box").Lit = true;
        game.Scene.Add.Image(9, 9, "box").Filters.Add(new BlurFilter());

        var reasons = Reasons(game);

        Assert.That(reasons[..3], Is.EqualTo(new[] { SplitReasons.None, SplitReasons.Lights, SplitReasons.Target }));
        Assert.That(reasons[1..], Has.None.EqualTo(SplitReasons.None).And.Length.EqualTo(game.Game.Stats.DrawCalls - 1));
        Assert.That(game.BytesAllocatedIn(20), Is.Zero);
    }

    private static TestCaseData Change(SplitReasons reasons, Action<TestGame, Batch> change) =>
        new TestCaseData(reasons, change).SetArgDisplayNames(reasons.ToString());

    private static SplitReasons[] Reasons(TestGame game)
    {
        game.Step();
        return [.. game.Game.DrawCalls.ToArray().Select(call => call.Reasons)];
    }
}
