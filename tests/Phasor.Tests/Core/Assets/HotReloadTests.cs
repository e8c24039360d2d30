using System.Reflection;
using ArtGenerator;
using Phasor.Audio;
using Phasor.Physics;
using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class HotReloadTests : GLFixture
{
    private static readonly Color Red = 0xff0000, Green = 0x00ff00, Blue = 0x0000ff;

    private readonly List<string> _warnings = [];
    private TempFolder _folder = null!;
    private TestGame _game = null!;
    private int _saves;

    [SetUp]
    public void MakeFolder()
    {
        _folder = new();
        _warnings.Clear();
    }

    [TearDown]
    public void DeleteFolder()
    {
        _game?.Dispose();
        _folder.Dispose();
    }

    [Test]
    public void OverwrittenImageShowsOnLiveSpritesAndAHalfWrittenOneIsReportedOnce()
    {
        Save("a.png", new PixelBuffer(2, 2, Red));
        Start(s => s.Load.Image("a", "a.png"), s => s.Add.Sprite(0, 0, "a").SetOrigin(0));
        List<string> reloaded = [];
        _game.Game.HotReload.AssetReloaded += e => reloaded.Add(e.Key);
        Assert.That(Shown(1, 1), Is.EqualTo(Red));

        Save("a.png", new PixelBuffer(4, 4, Green));
        Assert.That(Shown(3, 3), Is.EqualTo(Green));

        Save("a.png", new PixelBuffer(4, 4, Blue).EncodePng()[..40]);
        Assert.That((Shown(3, 3), Shown(3, 3)), Is.EqualTo((Green, Green)));
        Assert.That(_warnings, Has.One.Items.And.All.Contains("Cannot reload texture \"a\" from \"a.png\", so it stays as it was."));

        // An editor that saves by renaming leaves a moment with no file.
        File.Delete(_folder["a.png"]);
        _game.Advance(100);
        Save("a.png.tmp", new PixelBuffer(4, 4, Blue));
        File.Move(_folder["a.png.tmp"], _folder["a.png"]);
        Assert.That((Shown(3, 3), _warnings.Count, string.Concat(reloaded)), Is.EqualTo((Blue, 1, "aa")));
    }

    [Test]
    public void RepackedAtlasMovesTheFramesThatObjectsHold()
    {
        static string Atlas(params string[] names) => $$"""{ "frames": { {{string.Join(',', names.Select((name, i) =>
            $$""" "{{name}}": { "frame": { "x": {{4 * i}}, "y": 0, "w": 4, "h": 4 } }"""))}} } }""";
        Save("a.json", Atlas("gem", "gone"));
        Save("a.png", new PixelBuffer(8, 4, Red));
        Start(s => s.Load.Atlas("a", "a.json"), s =>
        {
            s.Add.Image(2, 2, "a", "gem");
            s.Add.NineSlice(12, 12, 8, 8, "a", new(1, 1, 1, 1), "gem");
        });
        _game.Step();

        Save("a.json", Atlas("new", "newer", "gem"));
        Save("a.png", PixelBuffer.Generate(12, 4, (x, _) => x < 8 ? Blue : Green));

        Assert.That((Shown(1, 1), Shown(12, 12), _game.Game.Textures["a"]["newer"].GetPixel(0, 0)), Is.EqualTo((Green, Green, Blue)));
    }

    [Test]
    public void ShaderKeepsItsValuesAndABrokenOneTheOldLook()
    {
        Save("a.frag", "uniform float gone; uniform vec3 ink; vec4 shade(vec4 c) { return vec4(ink, 1.0); }");
        Start(s => s.Load.Shader("a", "a.frag"), s => s.Pipelines.Add("p", new() { Fragment = s.Cache.Shaders["a"] }));
        var block = _game.AddBlock(0, 0, 2, 2, Color.White).SetPipeline("p").SetUniform("ink", Red);
        Assert.That(Shown(0, 0), Is.EqualTo(Red));

        Save("a.frag", "uniform float blue; uniform vec3 ink; vec4 shade(vec4 c) { return vec4(0.0, ink.r, blue, 1.0); }");
        Assert.That(Shown(0, 0), Is.EqualTo(Green));
        Save("a.frag", "\nvec4 shade(vec4 c) { return oops; }");
        block.SetUniform("gone", 1).SetUniform("blue", 1).SetLighting();

        Assert.That(Shown(0, 0), Is.EqualTo((Color)0x00ffff));
        Assert.That(_warnings, Has.One.Items.And.All.Contains("\"a.frag\", line 2"));
    }

    [TestCase("vec4 shade(vec4 c) { return vec4(0.0, 1.0, 0.0, 1.0); }")]
    [TestCase("void mainImage(out vec4 c, in vec2 at) { c = vec4(0.0, 1.0, 0.0, 1.0); }")]
    public void BrokenShaderThatNothingUsesYetIsReportedAndTheGoodOneStays(string good)
    {
        Save("a.frag", good);
        Start(s => s.Load.Shader("a", "a.frag"), _ => { });

        Save("a.frag", good.Replace("1.0", "oops", StringComparison.Ordinal));
        _game.Advance(400);
        _game.Scene.Add.Existing(new Shader(_game.Scene, _game.Scene.Cache.Shaders["a"], 0, 0, 8, 8));

        Assert.That(Shown(1, 1), Is.EqualTo(Green));
        Assert.That(_warnings, Has.One.Items.And.All.Contains("\"a.frag\", line 1"));
    }

    [Test]
    public void FontsAndSoundsChangeInWhatIsLive()
    {
        static string Font(int advance) => $"""
            info size=8
            common lineHeight=8 base=8
            page id=0 file="page.png"
            char id=65 x=0 y=0 width=4 height=4 xoffset=0 yoffset=0 xadvance={advance} page=0
            """;
        Save("a.fnt", Font(5));
        Save("page.png", new PixelBuffer(4, 4, Red));
        Save("a.ttf", File.ReadAllBytes(Repo.PathTo("src/Phasor.Core/Drawing/Fonts/Roboto-Medium.ttf")));
        Save("a.wav", File.ReadAllBytes(Repo.PathTo("samples/Platformer/assets/sounds/coin.wav")));
        Start(s => _ = (s.Load.BitmapFont("a", "a.fnt"), s.Load.Font("a", "a.ttf"), s.Load.Audio("a", "a.wav")), _ => { });
        var bitmap = _game.Scene.Add.BitmapText(0, 0, "a", "AA");
        var text = _game.Scene.Add.Text(0, 9, "AA", new() { Font = "a" });
        var sound = _game.Scene.Sound.Add("a");
        float width = text.Width;
        double duration = sound.Duration;

        Save("a.fnt", Font(9));
        Save("page.png", new PixelBuffer(4, 4, Green));
        Save("a.ttf", Needs.Bytes("/usr/share/fonts/opentype/cantarell/Cantarell-Regular.otf", "fonts-cantarell"));
        Save("a.wav", File.ReadAllBytes(Repo.PathTo("samples/Platformer/assets/sounds/win.wav")));

        Assert.That((Shown(10, 1), bitmap.Width, text.Width == width, sound.Duration > duration), Is.EqualTo((Green, 18f, false, true)));
    }

    [Test]
    public void HalfWrittenStreamIsReportedAndTheWholeOneStays()
    {
        byte[] whole = File.ReadAllBytes(Repo.PathTo("samples/Platformer/assets/sounds/win.wav"));
        Save("a.wav", whole);
        Start(s => s.Load.AudioStream("a", "a.wav"), _ => { });
        var sound = _game.Scene.Sound.Add("a");
        double duration = sound.Duration;

        Save("a.wav", whole[..(whole.Length / 2)]);
        _game.Advance(800);

        Assert.That((sound.Duration, _warnings.Count), Is.EqualTo((duration, 1)));
    }

    [Test]
    public void FrameAddedInTheMiddleOfAnAsepriteAtlasJoinsOnlyItsOwnTag()
    {
        const string Frame = """{ "frame": { "x": 0, "y": 0, "w": 4, "h": 4 } }""";
        static string Atlas(params string[] names) => $$"""
            { "frames": { {{string.Join(',', names.Select(name => $"\"{name}\": {Frame}"))}} },
              "meta": { "image": "a.png", "frameTags": [{ "name": "walk", "from": 0, "to": {{names.Length - 2}} }] } }
            """;
        Save("a.png", new PixelBuffer(4, 4, Red));
        Save("a.json", Atlas("walk0", "jump"));
        Start(s => s.Load.Atlas("a", "a.json"), _ => { });

        Save("a.json", Atlas("walk0", "walk1", "jump"));
        _game.Advance(400);

        Assert.That(_game.Scene.Anims.CreateFromAseprite("a")[0].Frames.Select(frame => frame.Name), Is.EqualTo(["walk0", "walk1"]));
    }

    [Test]
    public void MapAndItsTilesetChangeUnderLiveCollidersAndSprites()
    {
        const string Solid = """<tile id="1"><properties><property name="solid" type="bool" value="true"/></properties></tile>""";
        static string Layer(string name, string cells) =>
            $"""<layer name="{name}" width="2" height="2"><data encoding="csv">{cells}</data></layer>""";
        static string Map(params string[] layers) => $"""
            <map orientation="orthogonal" width="2" height="2" tilewidth="8" tileheight="8"><tileset firstgid="1" source="a.tsx"/>
            {string.Concat(layers)}<objectgroup><object id="1" gid="1" x="8" y="8"/></objectgroup></map>
            """;
        static string Tileset(string tiles) => $"""<tileset tilewidth="8" tileheight="8"><image source="a.png"/>{tiles}</tileset>""";
        Save("a.png", PixelBuffer.Generate(16, 8, (x, _) => x < 8 ? Red : Blue));
        Save("a.tsx", Tileset(""));
        Save("a.tmx", Map(Layer("Ground", "0,0,1,0"), Layer("Gone", "1,0,0,0")));
        Start(s => s.Load.Tilemap("a", "a.tmx"), _ => { });
        var map = _game.Scene.Add.Tilemap("a");
        var ground = map.GetLayer("Ground").SetCollisionByProperty("solid");
        var body = _game.AddBox(1, 0, 4, 4);
        _game.Physics.AddCollider(body, ground);
        map.CreateFromObjects(new())[0].Y += 8;

        Save("a.tmx", Map(Layer("Under", "0,0,1,0"), Layer("Ground", "0,0,2,0")));
        Assert.That(new[] { Shown(1, 1), Shown(9, 1), Shown(1, 9), Shown(9, 9) }, Is.EqualTo([Color.Black, Color.Black, Blue, Red]));
        Save("a.tsx", Tileset(Solid));
        Save("a.png", new PixelBuffer(16, 8, Green));
        Assert.That((Shown(1, 9), Shown(9, 9), map.GetLayer("Ground")), Is.EqualTo((Green, Green, ground)));

        body.VelocityY = 100;
        _game.Step(20);
        Assert.That((body.Position.Y, _warnings.Count), Is.EqualTo((4f, 0)));
    }

    [Test]
    public void ProgramWatchesItsProjectAndNotItsOutput()
    {
        // The program is copied to where a build would have put it, beside its own copy of the asset.
        string output = _folder["bin/Debug"];
        Directory.CreateDirectory(output);
        var built = new DirectoryInfo(AppContext.BaseDirectory).EnumerateFiles();
        foreach (var entry in built.Where(file => file.Extension is ".dll" or ".json"))
            entry.CopyTo(Path.Combine(output, entry.Name));
        Save("game.csproj", "");
        Save("bin/Debug/word.txt", "built");
        Save("word.txt", "first");
        using var child = new ChildProcess(
            Path.Combine(output, Path.GetFileName(Probes.Program)), ["watcher", "--watch", "--renderer", "none"]);

        Assert.That(child.WaitForLine(_ => true), Is.EqualTo("first"));
        SaveAtOnce("second");
        Assert.That(child.WaitForLine(_ => true), Is.EqualTo("second"));
        File.Delete(_folder["word.txt"]);
        Assert.That(child.WaitForLine(_ => true), Does.Contain("stays as it was").And.Contain("was not found"));
        SaveAtOnce("third");
        Assert.That(child.WaitForLine(_ => true), Is.EqualTo("third"));

        // The program runs meanwhile, and would see an empty file if this thread stalled in the middle of a save.
        void SaveAtOnce(string word)
        {
            Save("word.new", word);
            File.Move(_folder["word.new"], _folder["word.txt"], overwrite: true);
        }
    }

    [Test]
    public void EditedCodeIsAnnouncedAndCanRestartTheScene()
    {
        List<string> log = [];
        _game = Games.With(new() { Create = _ => log.Add("create") }, new() { RestartOnCodeReload = true });
        _game.Game.HotReload.CodeReloaded += _ => log.Add("reloaded");

        // This is how the runtime tells of an edit.
        typeof(Game).Assembly.GetCustomAttribute<System.Reflection.Metadata.MetadataUpdateHandlerAttribute>()!.HandlerType
            .GetMethod("UpdateApplication", BindingFlags.Static | BindingFlags.NonPublic)!.Invoke(null, [null]);
        _game.Step(3);

        Assert.That(log, Is.EqualTo(["create", "reloaded", "create"]));
    }

    [Test]
    public void AnAsepriteFileChangesItsPicturesAndItsTimes()
    {
        static byte[] Blink(Color second, int time) => new AsepriteWriter(2, 2).Frame(time).Layer("a").Cel(0, new(2, 2, Red))
            .Tags(("blink", 0, 1, 0, 1)).Frame().Cel(0, new(2, 2, second)).ToBytes();
        Save("a.ase", Blink(Green, 100));
        Start(s => s.Load.Aseprite("a", "a.ase"), s => s.Anims.CreateFromAseprite("a"));
        _game.Scene.Add.Sprite(1, 1, "a").Play("blink");
        Assert.That(Shown(1, 1), Is.EqualTo(Green));

        Save("a.ase", Blink(Blue, 250));

        Assert.That((Shown(1, 1), _game.Scene.Anims["blink"].Duration), Is.EqualTo((Blue, 350.0)));
    }

    [Test]
    public void APlayingAnimationFollowsItsTagToOtherFrames()
    {
        static byte[] Tagged(int from, int to) => new AsepriteWriter(2, 2).Frame().Layer("a").Cel(0, new(2, 2, Red))
            .Tags(("walk", from, to, 0, 0)).Frame().Frame().Frame().Cel(0, new(2, 2, Green)).ToBytes();
        Save("a.ase", Tagged(0, 2));
        Start(s => s.Load.Aseprite("a", "a.ase"), s => s.Anims.CreateFromAseprite("a"));
        _game.Scene.Add.Sprite(1, 1, "a").Play("walk");
        _game.Advance(250);

        Save("a.ase", Tagged(3, 3));
        _game.Advance(200);

        Assert.That(Shown(1, 1), Is.EqualTo(Green));
    }

    [Test]
    public void AnLdtkLevelAndItsAsepriteTilesChangeWhereTheyShow()
    {
        static byte[] Tiles(Color second) =>
            new AsepriteWriter(16, 8).Frame().Layer("a").Cel(0, PixelBuffer.Generate(16, 8, (x, _) => x < 8 ? Red : second)).ToBytes();
        static string Project(int tile)
        {
            var decor = Ldtk.LayerDefinition(2, "Decor", "Tiles", 8);
            var levels = ((string[])["A", "B"]).Select(name =>
                Ldtk.Level(name, 0, 0, 8, 8, "#000000", Ldtk.Layer(decor, 1, 1, 1, Ldtk.Tile(name == "B" ? tile : 0, 0, 0))));
            return Ldtk.Project("Free", [Ldtk.Tileset(1, "Tiles", "a.ase", 8, 2, 1)], [decor], [], [.. levels]).ToJsonString();
        }

        Save("a.ase", Tiles(Green));
        Save("a.ldtk", Project(0));
        Start(s => s.Load.Tilemap("a", "a.ldtk"), s => s.Add.Tilemap("a", "B"));
        Assert.That(Shown(1, 1), Is.EqualTo(Red));

        Save("a.ldtk", Project(1));
        Assert.That(Shown(1, 1), Is.EqualTo(Green));

        Save("a.ase", Tiles(Blue));
        Assert.That(Shown(1, 1), Is.EqualTo(Blue));
    }

    private void Start(Action<Scene> preload, Action<Scene> create)
    {
        var state = new State { Preload = preload, Create = create };
        _game = TestGame.Watching(new() { Width = 16, Height = 16, Assets = new FileSource(_folder.Root), Scenes = { state } }, Renderer);
        _game.Game.Warned += warning => _warnings.Add(warning.Message);
    }

    /// <summary>A pixel after less than half a second.</summary>
    private Color Shown(int x, int y)
    {
        _game.Advance(400);
        return _game.Snapshot()[x, y];
    }

    private void Save(string name, PixelBuffer picture) => Save(name, picture.EncodePng());

    private void Save(string name, string text) => Save(name, System.Text.Encoding.UTF8.GetBytes(text));

    // A test saves faster than a file system's clock ticks.
    private void Save(string name, byte[] bytes)
    {
        File.WriteAllBytes(_folder[name], bytes);
        File.SetLastWriteTimeUtc(_folder[name], DateTime.UnixEpoch.AddDays(++_saves));
    }
}
