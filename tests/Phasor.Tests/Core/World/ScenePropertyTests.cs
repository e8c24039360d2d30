using System.Globalization;
using Phasor.Rendering;

namespace Phasor.Tests;

/// <summary>What must hold for any scene. PHASOR_CASES sets how many are tried.</summary>
public sealed class ScenePropertyTests : GLFixture
{
    // A pixel whose centre lies on an edge that is askew can fall either way.
    private const int PixelsOnEdges = 6;

    [Test]
    public void ObjectIsHitWhereItShowsAndNowhereElse() => ForEachSeed(seed =>
    {
        using var game = NewGame(RandomScene.ConfigFor(seed));
        var made = new RandomScene(game.Scene, seed) { IsFlat = true, HasScrollFactors = true }.Build();
        made.Leaves.ForEach(leaf => leaf.SetInteractive());
        Aim(game.Scene.Cameras.Main, made);
        if (made.Chance(0.2f))
            Aim(game.Scene.Cameras.Add(40, 8, 48, 40), made);
        game.ResizeWindow(made.Pick(96, 120, 144, 192), made.Pick(64, 96, 110));
        var picture = game.Game.Snapshot();

        Color HitAt(int x, int y) => game.Scene.Input.HitTest(game.Game.Scale.FromWindow(new(x + 0.5f, y + 0.5f))) is [var front, ..]
            ? RandomScene.ColorOf(made.Leaves.IndexOf(front))
            : Color.Black;

        // Smoothed edges, and what is thinner than a pixel, are neither in nor out.
        bool IsUniform(int x, int y, Func<int, int, Color> colorAt) =>
            Enumerable.Range(0, 25).All(i => Pictures.Gap(colorAt(x + i % 5 - 2, y + i / 5 - 2), colorAt(x, y)) <= 1);

        for (int y = 2; y < picture.Height - 2; y += 5)
        {
            for (int x = 2 + y % 3; x < picture.Width - 2; x += 5)
            {
                if (Pictures.Gap(picture[x, y], HitAt(x, y)) > 1 && IsUniform(x, y, (a, b) => picture[a, b]) && IsUniform(x, y, HitAt))
                    return $"({x}, {y}) shows {picture[x, y]}, and hits {HitAt(x, y)}; {made}";
            }
        }

        return null;
    });

    [Test]
    public void ScrollingByWholePixelsOnlyShiftsThePicture() => ForEachSeed(seed =>
    {
        using var game = NewGame(RandomScene.ConfigFor(seed));
        var made = new RandomScene(game.Scene, seed).Build();
        var camera = game.Scene.Cameras.Main.SetZoom(made.Pick(1, 1, 2, 0.5f));

        // In 64ths of a pixel, so that a float holds the scroll exactly before and after the shift.
        camera.Scroll = Vector2.Round(64 * new Vector2(made.Number(-9, 9), made.Number(-9, 9))) / 64;
        var before = game.Snapshot();
        var shift = new Vector2(made.Pick(1, 7, -13, 30), made.Pick(0, -1, 5, 20));

        camera.Scroll += shift / camera.Zoom;

        return Compare(before, game.Snapshot(), (int)shift.X, (int)shift.Y, seed, made);
    });

    [Test]
    public void DrawingIntoATextureEqualsDrawingToTheScreen() => ForEachSeed(seed =>
    {
        using var game = NewGame(RandomScene.ConfigFor(seed));
        var made = new RandomScene(game.Scene, seed) { HasScrollFactors = true }.Build();
        var camera = Aim(game.Scene.Cameras.Main, made);
        var texture = new DynamicTexture(game.Game, RandomScene.Width, RandomScene.Height).Fill(Color.Black);
        texture.Camera.SetZoom(camera.Zoom).SetRotation(camera.Rotation).Scroll = camera.Scroll;

        texture.Draw(game.Scene.Children);

        return Compare(game.Snapshot(), texture.Snapshot(), 0, 0, seed, made);
    });

    [Test]
    public void GameThatSkipsFramesEqualsOneThatDrawsThemAll() => ForEachSeed(seed =>
    {
        PixelBuffer Play(GameRenderer? renderer)
        {
            using var game = new TestGame(RandomScene.ConfigFor(seed) with { Scenes = new() { new State() } }, renderer);
            var scene = game.Scene;
            var made = new RandomScene(scene, seed) { HasScrollFactors = true }.Build();
            var stamped = made.Pick([.. made.Leaves]);
            var trail = scene.Add.RenderTexture(48, 32, 96, 64).SetAlpha(0.5f);
            scene.Events.Render += _ => trail.Draw(stamped);
            scene.Tweens.Add(stamped, new() { X = stamped.X + 20, Angle = made.Pick(0, 50), Duration = 100 });
            Aim(scene.Cameras.Main, made).ZoomTo(made.Pick(1, 1.7f), 200);
            game.Step(4);
            return game.Snapshot();
        }

        // Starting OpenGL for each game is slow, so most share one context.
        using var skipping = seed <= 3 ? null : new SkippingRenderer(Renderer);
        return Compare(Play(Renderer), Play(skipping), 0, 0, seed);
    });

    private static void ForEachSeed(Func<int, string?> findFault)
    {
        int count = int.Parse(Environment.GetEnvironmentVariable("PHASOR_CASES") ?? "150", CultureInfo.InvariantCulture);
        var faults = Enumerable.Range(1, count)
            .Select(seed => findFault(seed) is { } fault ? $"Seed {seed}: {fault}" : null).OfType<string>();

        Assert.That(string.Join('\n', faults.Take(20)), Is.Empty);
    }

    private static Camera Aim(Camera camera, RandomScene made) => camera
        .SetZoom(made.Pick(1, 1, 2, 1.37f, 0.7f))
        .SetRotation(made.Pick(0, 0, 0, Angles.QuarterTurn, 0.4f))
        .SetScroll(made.Number(-15, 15), made.Number(-10, 10));

    private static string? Compare(PixelBuffer expected, PixelBuffer actual, int shiftX, int shiftY, int seed, RandomScene? made = null)
    {
        List<string> wrong = [];
        for (int y = Math.Max(0, -shiftY); y < actual.Height - Math.Max(0, shiftY); y++)
        {
            for (int x = Math.Max(0, -shiftX); x < actual.Width - Math.Max(0, shiftX); x++)
            {
                if (Pictures.Gap(actual[x, y], expected[x + shiftX, y + shiftY]) > 3)
                    wrong.Add($"({x}, {y}) is {actual[x, y]}, not {expected[x + shiftX, y + shiftY]}");
            }
        }

        if (wrong.Count <= PixelsOnEdges)
            return null;

        string path = Path.Combine(TestContext.CurrentContext.WorkDirectory, $"{TestContext.CurrentContext.Test.Name}-{seed}");
        expected.SavePng($"{path}.expected.png");
        actual.SavePng($"{path}.actual.png");
        return $"{wrong.Count} pixels differ, such as {wrong[0]}; {made}";
    }

    /// <summary>Leaves frames out as a default test game does, on a renderer that it does not own.</summary>
    private sealed class SkippingRenderer(GameRenderer real) : GameRenderer
    {
        public override RendererKind Kind => real.Kind;

        public override bool DrawsEveryFrame => false;

        public override void BeginFrame(int width, int height) => real.BeginFrame(width, height);

        public override void Draw(BatchChunk chunk) => real.Draw(chunk);

        public override void EndFrame() => real.EndFrame();

        public override void Present() => real.Present();

        public override PixelBuffer Read(Texture? target, PixelRect area) => real.Read(target, area);

        public override void Release(Texture texture) => real.Release(texture);
    }
}
