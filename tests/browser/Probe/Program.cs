// A game that prints what happens to it, for the browser's tests to read. Some cases also run on the desktop, to give the right answers.
using System.Text.Json;
using Phasor.Tests;
using Probe;

var options = RunOptions.Parse(
    args, new GameFlag("--does", "what a case is to do", "NAME"), new GameFlag("--mix", "save the sound case's samples", "FILE"));
string does = options.ValuesOf("--does") is [var given] ? given : "";
if (options.ValuesOf("--mix") is [var mixFile])
    return Sounds.SaveMix(mixFile);

var config = options.Arguments switch
{
    ["input"] => Plain(() => new Inputs(does)),
    ["window"] => Plain(() => new Windows()) with { Limits = new() { MaxDroppedBytes = 8 }, CrashRecordingBytes = 1 << 20 },
    ["fields"] => Plain(() => new Fields()),
    ["screen"] => Plain(() => new Screens()) with { Scale = new() { Mode = Enum.Parse<ScaleMode>(does), BarColor = 0x0000ff } },
    ["assets"] => Plain(() => new Assets()),
    ["downloads"] => Plain(() => new Downloads(does)),
    ["formats"] => Plain(() => new SameBits.Formats()),
    ["images"] => Plain(() => new Images()) with { Assets = new Images.Source() },
    ["webfonts"] => Plain(() => new WebFonts()),
    ["sound"] => Plain(() => new Sounds()),
    ["saves"] => Plain(() => new Saves()) with { StorageBackend = does == "folder" ? FolderStorage.InUserData("studio") : null },
    ["languages"] => Plain(() => new Languages()),
    ["garbage"] => Plain(() => new Garbage()),
    ["fault"] => Plain(() => new Faults(does)),
    ["text"] => new GameConfig { Scenes = { () => new Texts(does) } },
    ["picture"] => ReferencePicture(does),
    _ => new GameConfig { Scenes = { new State() } },
};

// A game that is disposed of as Main returns must go on all the same, and its storage must work before it runs.
using var game = new Game(config);
if (options.Arguments is ["saves"])
    Console.WriteLine($"before Run {game.Storage.GetNumber("visits", 0)}");
return game.Run(options);

static GameConfig Plain<T>(Func<T> scene) where T : Scene =>
    new() { Width = 400, Height = 300, Title = "<b>Probe</b>", Background = 0x204060, Scenes = { scene } };

static GameConfig ReferencePicture(string name)
{
    var picture = new Json(JsonElement.Parse(File.ReadAllText($"pictures/{name}.json")));
    return new()
    {
        Width = picture["size"][0].Int,
        Height = picture["size"][1].Int,
        Background = picture["background"].Color,
        Mipmaps = false,
        Assets = new FileSource("pictures"),
        Scenes = { () => new PictureScene(picture) },
    };
}
