using System.Runtime.InteropServices;
using ArtGenerator;
using SkiaSharp;

namespace Phasor.Tests;

[Parallelizable]
public sealed class AsepriteTests
{
    private static readonly Color Red = 0xff0000, Green = 0x00ff00, Blue = 0x0000ff;

    private static readonly SKBlendMode[] SkiasModes =
    [
        SKBlendMode.SrcOver, SKBlendMode.Multiply, SKBlendMode.Screen, SKBlendMode.Overlay, SKBlendMode.Darken, SKBlendMode.Lighten,
        SKBlendMode.ColorDodge, SKBlendMode.ColorBurn, SKBlendMode.HardLight, SKBlendMode.SoftLight, SKBlendMode.Difference,
        SKBlendMode.Exclusion, SKBlendMode.Hue, SKBlendMode.Saturation, SKBlendMode.Color, SKBlendMode.Luminosity,
    ];

    [Test]
    public void ABlendModeIsAsSkiaHasIt([Range(0, 15)] int mode)
    {
        var random = new RandomSource(mode);
        byte Any() => (byte)random.Between(1, 254);
        var under = PixelBuffer.Generate(16, 16, (_, y) => new(Any(), Any(), Any(), (byte)(y < 8 ? 255 : 153)));
        var over = PixelBuffer.Generate(16, 16, (x, _) => new(Any(), Any(), Any(), (byte)(x < 8 ? 255 : 102)));

        var flat = Flatten(new AsepriteWriter(16, 16).Frame().Layer("a").Layer("b", blend: mode).Cel(0, under).Cel(1, over));

        using var bitmap = new SKBitmap(new SKImageInfo(16, 16, SKColorType.RgbaF32, SKAlphaType.Premul));
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear();
        foreach (var (x, y, color) in under.All.Concat(over.All).Select((pixel, i) => (i, pixel.Y, pixel.Color)))
        {
            using var paint = new SKPaint { Color = new(color.R, color.G, color.B, color.A), BlendMode = SkiasModes[x < 256 ? 0 : mode] };
            canvas.DrawRect(x % 16, y, 1, 1, paint);
        }

        Color Skias(int x, int y) => bitmap.GetPixel(x, y) is { } color ? new(color.Red, color.Green, color.Blue, color.Alpha) : default;
        Assert.That(flat.GapTo(PixelBuffer.Generate(16, 16, Skias)), Is.LessThanOrEqualTo(2));
    }

    [TestCase(16, 0xff9664)]
    [TestCase(17, 0x643200)]
    [TestCase(18, 0xffff00)]
    public void AsepritesOwnBlendModes(int mode, int expected) => Assert.That(
        Flatten(new AsepriteWriter(1, 1).Frame().Layer("a").Layer("b", blend: mode).Cel(0, Dot(0xc86400)).Cel(1, Dot(0x643264)))[0, 0],
        Is.EqualTo((Color)expected));

    [Test]
    public void GreysAndIndexesBecomeColours([Values] bool isBackground)
    {
        var greys = Flatten(new AsepriteWriter(2, 1, bits: 16).Frame().Layer("a").RawCel(0, 2, 10, 255, 200, 128));
        var indexed = new AsepriteWriter(2, 1, bits: 8) { ClearIndex = 1 }
            .Frame().Palette(Red, Green).Layer("a", flags: isBackground ? 9 : 1).RawCel(0, 2, 0, 1)
            .Frame().Palette(Blue).LinkedCel(0, 0);
        using var game = Load(indexed);

        var frames = game.Scene.Textures["it"].Frames;
        Assert.That((greys[0, 0], greys[1, 0]), Is.EqualTo((new Color(10, 10, 10), new Color(200, 200, 200, 128))));
        Assert.That(
            (frames[0].GetPixel(0, 0), frames[0].GetPixel(1, 0), frames[1].GetPixel(0, 0)), Is.EqualTo(
                (Red, isBackground ? Green : default, Blue)));
    }

    [Test]
    public void AGroupIsBlendedAsOneOnlyWhereTheFileSaysSo([Values] bool blendsGroups)
    {
        var file = new AsepriteWriter(1, 1) { BlendsGroups = blendsGroups }.Frame()
            .Group("g", opacity: 51).Layer("a", 1).Layer("b", 1).Group("off", flags: 0).Layer("c", 1).Layer("reference", flags: 65)
            .Cel(1, Dot(Red)).Cel(2, Dot(Green)).Cel(4, Dot(Blue)).Cel(5, Dot(Blue));

        Assert.That(Flatten(file)[0, 0], Is.EqualTo(blendsGroups ? Green with { A = 51 } : Green));
    }

    [Test]
    public void CelsHaveTheirPlacesOpacitiesAndOrder()
    {
        var flat = Flatten(new AsepriteWriter(3, 1).Frame().Layer("a").Layer("b").Layer("c", opacity: 128)
            .Cel(0, Dot(Red), raise: 1).Cel(1, new(4, 3, Green), -2, -1).Cel(2, Dot(Blue), 2, opacity: 128));

        Assert.That(flat.All.Select(pixel => pixel.Color), Is.EqualTo([Red, Green, Blue with { A = 64 }]));
    }

    [Test]
    public void ATilemapLayerFlipsItsTiles()
    {
        var tiles = PixelBuffer.Generate(2, 4, (x, y) => (x, y) is (1, 2) ? Red : default);
        var file = new AsepriteWriter(10, 2).Frame().Tileset(tiles, 2).Layer("map", type: 2)
            .TileCel(0, 5, 1, 0x8000_0001, 0x4000_0001, 0x2000_0001, 0);

        var red = Flatten(file).All.Where(pixel => pixel.Color == Red).Select(pixel => (pixel.X, pixel.Y));

        Assert.That(red, Is.EquivalentTo([(1, 0), (2, 0), (5, 1), (6, 1)]));
    }

    [Test]
    public void TagsBecomeAnimationsWithTheirTimesAndDirections()
    {
        using var game = Load(new AsepriteWriter(1, 1).Frame(50).Layer("a")
            .Tags(("on", 0, 2, 0, 0), ("back", 1, 2, 1, 2), ("there", 0, 2, 3, 3))
            .Frame(120).Frame(30));

        var made = game.Scene.Anims.CreateFromAseprite("it")
            .Select(animation => (string.Concat(animation.Frames), animation.Duration, animation.Timing.Repeat));

        Assert.That(
            made,
            Is.EqualTo(new (string, double, int?)[] { ("it/0it/1it/2", 200, -1), ("it/2it/1", 150, 1),
                ("it/2it/1it/0it/1it/2it/1it/0", 520, null) }));
    }

    [Test]
    public void SlicesGivePivotsHitboxesAndNineSlices()
    {
        using var game = Load(new AsepriteWriter(20, 10).Frame().Layer("a").Cel(0, new(20, 10, Red))
            .Slice("panel", [(0, new(8, 0, 12, 10))], middle: new(2, 3, 6, 6))
            .Slice("body", [(0, new(4, 2, 4, 8)), (2, new(9, 2, 4, 8)), (3, default)], pivot: (1, 8)).Frame().Frame().Frame());
        var texture = game.Scene.Textures["it"];

        var panel = game.Scene.Add.NineSlice(0, 0, 100, 50, texture["panel"]);

        Assert.That(texture.Frames.Select(frame => frame.Layout.Pivot?.X), Is.EqualTo([0.25f, 0.25f, 0.5f, 0.5f]));
        Assert.That(texture.Frames.Select(frame => frame.Layout.Slices!.GetValueOrDefault("body").X), Is.EqualTo([4, 4, 9, 0]));
        Assert.That((panel.Borders, panel.Frame.Size), Is.EqualTo((new SliceBorders(2, 4, 3, 1), new Vector2(12, 10))));
        Assert.That(game.Scene.Add.Sprite(0, 0, "it").Origin, Is.EqualTo(new Vector2(0.25f, 1)));
        Assert.That(() => game.Scene.Add.NineSlice(0, 0, 9, 9, texture[0]), Throws.TypeOf<AssetException>());
    }

    [TestCase(null, null, "rg.")]
    [TestCase("Hats", null, ".g.")]
    [TestCase("Hats/Blue,Body", null, "r.b")]
    [TestCase(null, "Hats", "r..")]
    public void LayersCanBeChosen(string? only, string? hidden, string shown)
    {
        using var game = Load(Dressed(), new() { Layers = only?.Split(','), HiddenLayers = hidden?.Split(',') ?? [] });

        var pixels = game.Scene.Textures["it"][0].ToPicture().All.Select(pixel => pixel.Color.A == 0 ? '.' : "rgb"[pixel.X]);

        Assert.That(string.Concat(pixels), Is.EqualTo(shown));
    }

    [Test]
    public void ManyLargeFramesSpillOntoMorePages()
    {
        var file = new AsepriteWriter(1000, 1000);
        for (int i = 0; i < 6; i++)
            (i == 0 ? file.Frame().Layer("a") : file.Frame()).Cel(0, Dot(Red), i);

        using var game = Load(file);

        var frames = game.Scene.Textures["it"].Frames;
        Assert.That(frames.Select((frame, i) => frame.GetPixel(i, 0)), Has.Exactly(6).EqualTo(Red));
        Assert.That(frames.DistinctBy(frame => frame.Texture).Count(), Is.EqualTo(2));
    }

    [Test]
    public void MistakesAreNamed()
    {
        byte[] good = Dressed().ToBytes();
        string Refusal(byte[] bytes, AsepriteConfig? config = null, AssetLimits? limits = null) =>
            Loads.Refusal(new MemorySource().With("it.ase", bytes), load => load.Aseprite("it", "it.ase", config), limits);
        var endless = new AsepriteWriter(100, 100).Frame().Layer("a").Frame().Frame();

        Assert.That(Refusal(good, new() { Layers = ["Hat"] }), Does.Contain("no layer \"Hat\"").And.Contain("\"Hats\""));
        Assert.That(Refusal(good, new() { PivotSlice = "feet" }), Does.Contain("no slice \"feet\""));
        Assert.That(Refusal(good[..^5]), Does.Contain("\"it.ase\"").And.Contain("cut short"));
        Assert.That(Refusal([.. good[..^12], .. new byte[12]], new() { Layers = ["Blue"] }), Does.Contain("damaged at byte"));
        Assert.That(Refusal(Dot(Red).EncodePng()), Does.Contain("It is a PNG image"));
        Assert.That(Refusal(endless.ToBytes(), limits: new() { MaxImagePixels = 25_000 }), Does.Contain("3 frames of 100x100"));
    }

    [TestCase("NuclearBlaze_by_deepnight")]
    [TestCase("classicAutoTiles")]
    public void ARealFileIsAsAseParserReadsIt(string name)
    {
        // Both are indexed, with layers that are opaque and in the normal mode.
        const string Script = """
            const sprite = new (require('ase-parser'))(require('fs').readFileSync(process.argv[1]), 'it');
            sprite.parse();
            const pixels = Buffer.alloc(4 * sprite.width * sprite.height);
            for (const cel of sprite.frames[0].cels.filter(cel => sprite.layers[cel.layerIndex].flags.visible))
              cel.rawCelData.forEach((index, i) => index !== sprite.paletteIndex && pixels.set(
                ['red', 'green', 'blue', 'alpha'].map(channel => sprite.palette.colors[index][channel]),
                4 * ((cel.ypos + Math.floor(i / cel.w)) * sprite.width + cel.xpos + i % cel.w)));
            console.log(pixels.toString('base64'));
            """;
        string path = LdtkReferenceTests.PathTo($"samples/atlas/{name}.aseprite");
        Needs.That(Directory.Exists(Repo.PathTo("node_modules/ase-parser")), "ase-parser is not installed. Run npm ci.");

        var peer = ChildProcess.Run("node", ["--input-type=commonjs", "-e", Script, path], folder: Repo.Root);
        var picture = PixelBuffer.Decode(File.ReadAllBytes(path));

        Assert.That(picture.Ink, Is.GreaterThan(1000));
        Assert.That(MemoryMarshal.AsBytes(picture.Pixels).SequenceEqual(Convert.FromBase64String(peer.Output)), peer.Error);
    }

    private static PixelBuffer Dot(Color color) => new(1, 1, color);

    private static AsepriteWriter Dressed() => new AsepriteWriter(3, 1).Frame()
        .Layer("Body").Group("Hats").Layer("Green", 1).Layer("Blue", 1, flags: 0).Cel(0, Dot(Red)).Cel(2, Dot(Green), 1).Cel(
            3, Dot(Blue), 2);

    private static PixelBuffer Flatten(AsepriteWriter file) => PixelBuffer.Decode(file.ToBytes());

    private static TestGame Load(AsepriteWriter file, AsepriteConfig? config = null) =>
        Loads.From(new MemorySource().With("it", file.ToBytes()), load => load.Aseprite("it", "it", config));
}
