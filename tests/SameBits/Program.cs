// Prints lines that must be the same on every machine. `record FOLDER NAME...` plays games and saves their recordings; with no
// arguments it replays those that it was published with. Either way it goes on to a rigid world, and a file of each format.
using Phasor.Platform;
using SameBits;

if (args is ["outlive"])
    return Threads.DrawAfterTheFirstHasEnded();

if (args is ["record", var folder, .. var names])
{
    foreach (string name in names.Order(StringComparer.Ordinal))
        Console.WriteLine(Sessions.Record(name, Path.Combine(folder, $"{name}.rec")));
}
else
{
    string[] files = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "recordings"));
    foreach (string file in files.OrderBy(Path.GetFileNameWithoutExtension, StringComparer.Ordinal))
        Console.WriteLine(Sessions.Replay(Path.GetFileNameWithoutExtension(file), file));
}

foreach (string line in Machine.Run())
    Console.WriteLine(line);
using var game = new Game(new GameConfig { Scenes = { () => new Formats() } }) { WaitForLoads = true, DecodeMode = DecodeMode.Inline };
game.Boot();
return 0;
