using ArtGenerator;
using Phasor.Audio;
using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>The loader's readers. Each asset that loads is put in a scene, which then runs.</summary>
internal static class AssetTargets
{
    private const string Key = "it";

    public static IEnumerable<FuzzTarget> All =>
    [
        Of("tmx", Favouring(".tmx"), LoadMap, ShowMap),
        Of("tmj", Favouring(".tmj"), LoadMap, ShowMap),
        Of("tileset", UsedByMaps(".tsx", ".tsj"), LoadMap, ShowMap),
        Of("template", UsedByMaps(".tx", ".tj"), LoadMap, ShowMap),
        Of("world", SeedSource.Ending(".world"), (load, path) => load.TilemapWorld(Key, path), ShowWorld),
        Of("ldtk", [.. SeedSource.Ending("/rooms.ldtk"), UsedBy("room.ldtkl", "rooms.ldtk")], LoadMap, ShowWorld),
        Of("project", [.. SeedSource.Ending("/folk.tmx"), UsedBy("folk/game.tiled-project", "folk/folk.tmx")], LoadMap, PaintMap),
        Of("csv", CsvMaps, (load, path) => load.TilemapCsv(Key, path, 8, 8), ShowCsv),
        Of("atlas", SeedSource.Ending("/gems.json", "/pages.json", "/starling.xml"), LoadAtlas, ShowFrames),
        Of("aseprite", SeedSource.Ending("/aseprite.json", "/robot.json"), LoadAtlas, PlayTags),
        Of("bmfont", SeedSource.Ending(".fnt"), (load, path) => load.BitmapFont(Key, path), ShowText),
        Of("binary-bmfont", [BinaryFont], (load, path) => load.BitmapFont(Key, path), ShowText) with { IsText = false },
        Of("gdx-atlas", [Beside(OtherToolsTests.OldAtlas), Beside(OtherToolsTests.NewAtlas)], LoadAtlas, ShowFrames),
        Of("animations", [Beside(OtherToolsTests.Animations)], LoadAnimations, PlayAnimations),
        Of("pack", SeedSource.Ending("/pack.json"), LoadPack, game => game.Step()),
        Of("aseprite-file", AsepriteFiles, (load, path) => load.Aseprite(Key, path), PlayTags) with { IsText = false },
        Of("image", Images, (load, path) => load.Image(Key, path), ShowFrames) with { IsText = false },
        Of("animated-image", SeedSource.Ending(".gif", "/moving.webp"), (load, path) => load.AnimatedImage(Key, path), PlayAnimations)
            with { IsText = false },
        Of("obj", [.. SeedSource.Ending(".obj"), UsedBy("tile.mtl", "tile.obj")], (load, path) => load.Obj(Key, path), ShowModel),
        Of("curve", SeedSource.Ending("/curves.json"), (load, path) => load.Curve(Key, path), FollowCurve),
        Of("translations", SeedSource.Ending("/languages.csv", "/de.json", "/pl.po"), (load, path) => load.Translations(path), Translate),
        Of("wav", Waves, (load, path) => load.Audio(Key, path), PlaySound) with { IsText = false },
        Of("wav-stream", Waves, (load, path) => load.AudioStream(Key, path), PlaySound) with { IsText = false },
        Of("codec", Encoded, (load, path) => load.Audio(Key, path), PlaySound) with { IsText = false },
        Of("codec-stream", Encoded, (load, path) => load.AudioStream(Key, path), PlaySound) with { IsText = false },
        Of("audio-sprite", SeedSource.Ending("/drums.json"), (load, path) => load.AudioSprite(Key, path), PlaySound),
    ];

    private static FuzzSeed[] CsvMaps =>
        [.. SeedSource.Ending(".csv").Where(seed => !seed.Path.EndsWith("/languages.csv", StringComparison.Ordinal))];

    private static FuzzSeed BinaryFont => Beside("") with { Contents = OtherToolsTests.BinaryFont };

    private static FuzzSeed[] Encoded => SeedSource.Ending(".mp3", ".flac", ".opus", "adpcm-ms.wav", "adpcm-ima-wav.wav", "mulaw.wav");

    private static FuzzSeed[] Images =>
    [
        .. SeedSource.Ending(".webp", ".qoi", "/turned.jpg"),
        new("runs.bmp", ImageFormatTests.RunLengthBmpOf(8, [2, 1, 0, 3, 2, 0, 1, 0, 0, 0, 0, 2, 1, 0, 4, 2, 0, 1])),
        new("nibbles.bmp", ImageFormatTests.RunLengthBmpOf(4, [5, 0x12, 0, 0, 0, 5, 0x01, 0x22, 0x10, 0, 0, 1])),
    ];

    // The samples' files are mostly packed pixels, so a small one holds each kind of chunk.
    private static FuzzSeed[] AsepriteFiles =>
    [
        .. SeedSource.Ending(".aseprite"),
        .. Enumerable.Repeat(
            new FuzzSeed("small.ase", new AsepriteWriter(4, 2) { BlendsGroups = true }.Frame().Palette(0xff0000, 0x00ff00)
                .Tileset(new(2, 4, Color.White), 2).Group("all", blend: 3).Layer("raw", 1, blend: 12).Layer("map", 1, type: 2)
                .RawCel(1, 1, 9, 8, 7, 255).TileCel(2, 2, 1, 0x2000_0001).Tags(("on", 0, 1, 2, 3))
                .Slice("box", [(0, new(0, 0, 4, 2))], new(1, 0, 2, 1), (1, 1)).Frame().LinkedCel(1, 0).ToBytes()),
            4),
    ];

    private static FuzzSeed[] Waves =>
    [
        .. from bits in (int[])[8, 16, 24, 32, 64]
           from channels in (int[])[1, 2]
           let samples = TestTones.Make(0.005, 8000, channels, TestTones.Chord)
           select new FuzzSeed($"{bits}-{channels}.wav", TestTones.Wav(samples, 8000, channels, bits, bits >= 32, channels == 2)),
    ];

    private static FuzzTarget Of(string name, FuzzSeed[] seeds, Action<Loader, string> load, Action<TestGame> use)
    {
        bool Read(FuzzSeed file)
        {
            using var game = Games.With(
                new() { Preload = scene => load(scene.Load, file.Entry ?? file.Path) },
                new() { Width = 160, Height = 120, Assets = new SeedSource(file) });
            try
            {
                use(game);
                game.Step(2);
                return true;
            }
            catch (AssetException e)
            {
                throw new InvalidOperationException("It loaded, but cannot be used.", e);
            }
        }

        return new(name, seeds, Read, typeof(AssetException));
    }

    private static void Translate(TestGame game)
    {
        var translations = game.Game.Translations;
        game.Game.Warned += _ => { };
        foreach (string key in translations.FindUntranslated("tlh"))
            game.Scene.Add.Text(0, 0, translations.Tr(key, ("count", 2.5), ("name", "Ada"), ("score", long.MinValue), ("share", 1e308)));
        foreach (string language in translations.Languages.Append(Translations.PseudoLanguage))
            translations.Language = language;
    }

    // The maps of Tiled's features are many and much alike, and the one with everything in it would seldom have a turn.
    private static FuzzSeed[] Favouring(string extension) =>
        [.. SeedSource.Ending(extension), .. Enumerable.Repeat(SeedSource.Ending($"/everything{extension}")[0], 50)];

    private static FuzzSeed[] UsedByMaps(params string[] extensions)
    {
        var maps = SeedSource.Ending(".tmx").Select(map => (map.Path, Text: System.Text.Encoding.UTF8.GetString(map.Contents))).ToArray();
        return
        [
            .. from part in SeedSource.Ending(extensions)
               from map in maps
               let folder = map.Path[..(map.Path.LastIndexOf('/') + 1)]
               where part.Path.StartsWith(folder, StringComparison.Ordinal)
                   && map.Text.Contains($"\"{part.Path[folder.Length..]}\"", StringComparison.Ordinal)
               select part with { Entry = map.Path },
        ];
    }

    private static FuzzSeed UsedBy(string part, string entry) =>
        SeedSource.Ending($"{SeedSource.Own}/{part}")[0] with { Entry = $"{SeedSource.Own}/{entry}" };

    private static FuzzSeed Beside(string text) => new($"{SeedSource.Own}/tools/it", System.Text.Encoding.UTF8.GetBytes(text));

    private static void LoadPack(Loader load, string path)
    {
        load.BasePath = $"{SeedSource.Own}/tools";
        load.Pack(Key, Path.GetFileName(path));
    }

    private static void LoadAnimations(Loader load, string path)
    {
        load.SpriteSheet("sheet", $"{SeedSource.Own}/sheet.png", new() { FrameWidth = 8 });
        load.Image("a", $"{SeedSource.Own}/sheet.png");
        load.Animations(Key, path);
    }

    private static void PlayAnimations(TestGame game)
    {
        foreach (string key in game.Scene.Anims.Keys)
            game.Scene.Add.Sprite(80, 60, "box").Play(key);
        game.Step(10);
    }

    private static void PaintMap(TestGame game)
    {
        var map = game.Scene.Add.Tilemap(Key);
        var terrains = map.Tilesets.SelectMany(tileset => tileset.WangSets).SelectMany(set => set.Terrains).ToList();
        foreach (var layer in map.TileLayers.Where(layer => layer.Grid.Orientation != MapOrientation.Hexagonal))
            terrains.ForEach(terrain => layer.PaintTerrain(terrain.Name, 1, 1));
        Explore(game, map);
    }

    private static void LoadMap(Loader load, string path) => load.Tilemap(Key, path);

    private static void LoadAtlas(Loader load, string path) => load.Atlas(Key, path);

    private static void ShowMap(TestGame game) => Explore(game, game.Scene.Add.Tilemap(Key));

    private static void ShowWorld(TestGame game) => game.Scene.Add.TilemapWorld(Key).Take(3).ToList().ForEach(map => Explore(game, map));

    private static void ShowCsv(TestGame game)
    {
        var map = game.Scene.Add.Tilemap(Key);
        map.AddTilesetImage("box");
        Explore(game, map);
    }

    private static void Explore(TestGame game, Tilemap map)
    {
        game.Step();
        foreach (var layer in map.TileLayers)
            layer.SetCollisionByExclusion([]);
        foreach (var item in map.Layers.OfType<ObjectLayer>().SelectMany(layer => layer.Objects))
            item.GetOutline();
        game.Scene.Cameras.Main.SetBounds(map.Bounds).CenterOn(map.Bounds.Center.X, map.Bounds.Center.Y);
    }

    private static void ShowFrames(TestGame game)
    {
        for (int frame = 0; frame < game.Scene.Textures[Key].Frames.Count; frame++)
            game.Scene.Add.Image(80, 60, Key, frame).SetInteractive(pixelPerfect: true);
        game.Click(80, 60);
    }

    private static void PlayTags(TestGame game)
    {
        ShowFrames(game);
        if (game.Scene.Textures[Key].Tags.Count == 0)
            return;

        foreach (var animation in game.Scene.Anims.CreateFromAseprite(Key))
            game.Scene.Add.Sprite(80, 60, Key).Play(animation.Key);
        game.Step(10);
    }

    private static void ShowText(TestGame game)
    {
        game.Scene.Add.BitmapText(0, 0, Key, "AV A\nB?é");
        game.Scene.Add.BitmapText(0, 0, Key, "AV A\nB?é", size: 12);
    }

    private static void ShowModel(TestGame game)
    {
        game.Scene.Add.Mesh(80, 60, "box").AddModel(Key).GetFaceAt(new(80, 60));
        game.Scene.Add.Mesh(80, 60, "box").AddModel(Key).SetPerspective(160, 120).LookAt(new(1, 2, 3));
    }

    private static void FollowCurve(TestGame game)
    {
        var curve = game.Game.Cache.Curves[Key];
        game.Scene.Add.Graphics().LineStyle(2, Color.White).StrokeCurve(curve);
        game.Scene.Add.Image(0, 0, "box").FollowPath(curve);
        curve.GetTangentAt(curve.GetNearestT(curve.Bounds.Center));
        Curve.FromJson(curve.ToJson());
    }

    private static void PlaySound(TestGame game)
    {
        game.Scene.Sound.Play(Key, new() { Loop = true });
        foreach (string marker in game.Game.Cache.Audio[Key].Markers.Keys)
            game.Scene.Sound.PlayAudioSprite(Key, marker);
        if (!game.Listen(20).All(float.IsFinite))
            throw new InvalidOperationException("The mix holds something that is not a number.");
    }
}
