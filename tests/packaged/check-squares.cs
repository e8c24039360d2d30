// Checks screenshots of the game in no-pipeline: the middle of each square must have its asset's colour.
using Phasor;

(string Asset, Color Color)[] squares = [("map", 0x00ff00), ("image", 0xff0000), ("shader", 0x0000ff), ("font", 0xffff00)];
int missing = 0;
foreach (string file in args)
{
    var picture = PixelBuffer.Decode(File.ReadAllBytes(file));
    foreach (var (index, (asset, color)) in squares.Index())
    {
        if (Enumerable.Range(0, 16 * 16).All(i => picture[64 * index + 24 + i % 16, 24 + i / 16] == color))
            continue;
        Console.Error.WriteLine($"{file} does not show the {asset}.");
        missing++;
    }
}

return missing;
