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
        Of("csv", CsvMaps, (load, path) => load.TilemapCsv(Key, path, 8, 8), ShowCsv),
        Of("atlas", SeedSource.Ending("/gems.json", "/pages.json", "/starling.xml"), LoadAtlas, ShowFrames),
        Of("aseprite", SeedSource.Ending("/aseprite.json", "/robot.json"), LoadAtlas, PlayTags),
        Of("bmfont", SeedSource.Ending(".fnt"), (load, path) => load.BitmapFont(Key, path), ShowText),
        Of("obj", [.. SeedSource.Ending(".obj"), Library], (load, path) => load.Obj(Key, path), ShowModel),
        Of("curve", SeedSource.Ending("/curves.json"), (load, path) => load.Curve(Key, path), FollowCurve),
        Of("translations", SeedSource.Ending("/languages.csv", "/de.json", "/pl.po"), (load, path) => load.Translations(path), Translate),
        Of("wav", Waves, (load, path) => load.Audio(Key, path), PlaySound) with { IsText = false },
        Of("wav-stream", Waves, (load, path) => load.AudioStream(Key, path), PlaySound) with { IsText = false },
        Of("audio-sprite", SeedSource.Ending("/drums.json"), (load, path) => load.AudioSprite(Key, path), PlaySound),
    ];

    private static FuzzSeed[] CsvMaps =>
        [.. SeedSource.Ending(".csv").Where(seed => !seed.Path.EndsWith("/languages.csv", StringComparison.Ordinal))];

    private static FuzzSeed Library => SeedSource.Ending("/tile.mtl")[0] with { Entry = $"{SeedSource.Own}/tile.obj" };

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
