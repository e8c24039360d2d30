using CsCheck;
using Phasor.Rendering;

namespace Phasor.Tests;

/// <summary>The vector and bit-level code that fills the batch, against the same sums done plainly in doubles.</summary>
[Category("Quick")]
public sealed class VertexPropertyTests
{
    private static readonly PixelRect[] Regions = [new(0, 0, 7, 5), new(9, 3, 20, 11)];

    [Test]
    public void ImagesBobsAndParticlesAreWrittenAsPlainSumsGiveThem() => Seeded.Check(
        Gen.Long,
        seed =>
        {
            var random = new RandomSource(seed);
            var renderer = new VertexKeeper();
            using var game = new TestGame(new GameConfig { Scenes = { new State() } }, renderer);
            var frames = Frames(game.Scene);

            // Sometimes enough to run over the end of a chunk.
            int count = random.Chance(0.15f) ? 3000 : 20;
            Expected[] expected =
                [.. Images(game.Scene, frames, random), .. Bobs(game.Scene, frames, random, count), .. Sparks(game.Scene, random, count)];
            game.Game.Redraw();

            Assert.That(renderer.Vertices.Count, Is.EqualTo(4 * expected.Length));
            Assert.That(renderer.Vertices.Where((vertex, i) => !expected[i / 4].Matches(vertex, i % 4)), Is.Empty);
        },
        count: 40);

    [Test]
    public void FadingAColourScalesOnlyItsAlpha() => Seeded.Check(
        Gen.Select(Gen.Byte.Array[4], Gen.Float[-1, 2]),
        given =>
        {
            var (bytes, share) = given;
            var faded = new Color(bytes[0], bytes[1], bytes[2], bytes[3]).Faded(share);

            Assert.That((faded.R, faded.G, faded.B), Is.EqualTo((bytes[0], bytes[1], bytes[2])));
            Assert.That((double)faded.A, Is.EqualTo(bytes[3] * Math.Clamp((double)share, 0, 1)).Within(0.5001));
        });

    private static Frame[] Frames(Scene scene) =>
    [
        .. Regions.Select((region, i) => scene.Textures.Add($"sheet{i}", new PixelBuffer(32, 16, Color.White)).AddFrame("part", region)),
    ];

    private static IEnumerable<Expected> Images(Scene scene, Frame[] frames, RandomSource random)
    {
        for (int i = 0; i < 20; i++)
        {
            var image = scene.Add.Existing(new Image(scene, random.Between(100, 700), random.Between(100, 500), random.Pick(frames)))
                .SetScale(random.FloatBetween(-3, 3), random.FloatBetween(0.2f, 3)).SetOrigin(random.Fraction(), random.Fraction())
                .SetRotation(random.FloatBetween(-20, 20)).SetTint(random.Between(0, 0xffffff));
            yield return new(image.Frame, image.Position, image.Origin, image.Scale, image.Rotation, image.Tint);
        }
    }

    private static IEnumerable<Expected> Bobs(Scene scene, Frame[] frames, RandomSource random, int count)
    {
        var blitter = scene.Add.Blitter(10, 20, "sheet0");
        var frame = frames[0];
        for (int i = 0; i < count; i++)
        {
            bool isInView = random.Chance(0.9f);
            var bob = blitter.Create(isInView ? random.FloatBetween(0, 700) : -99, random.FloatBetween(0, 500));
            bob.Frame = frame = random.Chance(0.2f) ? random.Pick(frames) : frame;
            bob.Tint = random.Between(0, 0xffffff);
            bob.Visible = random.Chance(0.9f);
            bob.Alpha = random.Chance(0.5f) ? 1 : 0.2f;
            if (isInView && bob.Visible)
                yield return new(frame, bob.Position + new Vector2(10, 20), default, Vector2.One, 0, bob.Tint.WithAlpha(bob.Alpha));
        }
    }

    private static IEnumerable<Expected> Sparks(Scene scene, RandomSource random, int count)
    {
        var emitter = scene.Add.Particles(400, 300, "sheet1", new()
        {
            Emitting = false,
            Frames = ["part"],
            Speed = (0, 200),
            Scale = (0.5f, 2),
            Rotate = (0, random.Between(0, 1) * 720),
            Alpha = (0.1f, 1),
        }).Explode(count).FastForward(500);
        return emitter.Particles.ToArray().Select(spark => new Expected(
            emitter.Texture["part"], spark.Position + emitter.Position, new(0.5f), new(spark.Scale), spark.Rotation, spark.Color));
    }

    private sealed record Expected(Frame Frame, Vector2 Position, Vector2 Origin, Vector2 Scale, float Rotation, Color Tint)
    {
        public bool Matches((BatchVertex Vertex, Texture Texture) written, int corner)
        {
            var vertex = written.Vertex;
            var region = Frame.Region;
            var share = new Vector2(corner % 2, corner / 2);
            var own = (share - Origin) * Frame.Size * Scale;
            var (sin, cos) = Math.SinCos(Rotation);
            var place = Position + new Vector2((float)(own.X * cos - own.Y * sin), (float)(own.X * sin + own.Y * cos));
            return Vector2.Distance(vertex.Position, place) < 1e-3f
                && vertex.TexCoord == new Vector2(region.X, region.Y) + share * Frame.Size
                && (vertex.FrameLeft, vertex.FrameTop, vertex.FrameRight, vertex.FrameBottom)
                    == (region.X, region.Y, region.Right, region.Bottom)
                && (vertex.Tint, vertex.Modes, vertex.NormalSlot, written.Texture) == (Tint, VertexModes.None, 0, Frame.Texture);
        }
    }

    private sealed class VertexKeeper : GameRenderer
    {
        public List<(BatchVertex Vertex, Texture Texture)> Vertices { get; } = [];

        public override RendererKind Kind => RendererKind.None;

        public override void BeginFrame(int width, int height) => Vertices.Clear();

        public override void Draw(BatchChunk chunk)
        {
            foreach (var command in chunk.Commands)
            {
                foreach (var vertex in chunk.Vertices.Slice(4 * command.FirstQuad, 4 * command.QuadCount))
                    Vertices.Add((vertex, chunk.TexturesOf(command)[vertex.TextureSlot]));
            }
        }

        public override void EndFrame()
        {
        }

        public override void Present()
        {
        }

        public override PixelBuffer Read(Texture? target, PixelRect area) => throw new NotSupportedException();
    }
}
