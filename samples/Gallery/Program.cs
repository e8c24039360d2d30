using Gallery;

var options = RunOptions.Parse(
    args,
    new GameFlag("--list", "print the names of the examples"),
    new GameFlag("--tour", "show the first frames of each; Page Down goes on"),
    new GameFlag("--contact-sheet", "save a picture of them all", "FILE"));

if (options is { Error: null, Help: false } && options.Has("--list"))
{
    foreach (var listed in Example.All)
        Console.WriteLine(listed.Name);
    return 0;
}

// The test for a browser lets trimming drop the desktop's window and renderers, which take these pictures.
if (!OperatingSystem.IsBrowser() && options is { Error: null, Help: false } && options.ValuesOf("--contact-sheet") is [.., var sheet])
    return ContactSheet.Save(sheet);

var example = Example.All.FirstOrDefault(example => options.Arguments.SequenceEqual([example.Name]));
if (example is null && options.Arguments.Count > 0)
    options =
        options with { Error = options.Error ?? $"There is no example \"{string.Join(' ', options.Arguments)}\". --list names them." };

return Game.Run(() => options.Has("--tour") ? Tour.CreateGame() : new Game(GalleryGame.Config(example)).WithEscape(), options);
