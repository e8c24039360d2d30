// The steps of a game's build that MSBuild has no task for. Each takes a file with its arguments, one on a line.
using Phasor.Build;

try
{
    string[] lines = File.ReadAllLines(args[1]);
    switch (args[0])
    {
        case "icons":
            Icons.Write(source: lines[0], folder: lines[1]);
            break;
        case "pack":
            AssetArchive.Write(zip: lines[0], lines[1..].Select(line => line.Split('|')).Select(pair => (pair[0], pair[1])));
            break;
        case "notices":
            File.WriteAllText(lines[0], string.Join($"\n\n{new string('=', 80)}\n\n", lines[1..].Select(File.ReadAllText)));
            break;
        case "bundle":
            new AppBundle(lines[0], lines[1], lines[2], lines[3], lines[4]).Write(icon: lines[5], files: lines[6..]);
            break;
        default:
            throw new ArgumentException($"There is no step \"{args[0]}\".");
    }

    return 0;
}
catch (Exception e) when (e is IOException or InvalidDataException or UnauthorizedAccessException)
{
    // MSBuild shows a line of this form as an error of its own.
    Console.Error.WriteLine($"Phasor : error PHS0009: {e.Message}");
    return 1;
}
