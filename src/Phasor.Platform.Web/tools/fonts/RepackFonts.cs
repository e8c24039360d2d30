// Fonts.targets compiles this with the Woff folder of Phasor.Core, and gives it a file with two lines a font: its source and its target.
global using System;
global using System.Collections.Generic;
global using System.IO;
global using System.Linq;
using System.Buffers.Binary;
using System.IO.Compression;
using Phasor;

string[] paths = File.ReadAllLines(args[0]);
int failures = 0;
for (int line = 0; line < paths.Length; line += 2)
{
    try
    {
        Save(WebFont.Unpack(File.ReadAllBytes(paths[line]), CheckSize), paths[line + 1]);
    }
    catch (Exception e) when (e is InvalidDataException or IOException or UnauthorizedAccessException)
    {
        // MSBuild takes a line of this form for an error in that file.
        Console.WriteLine($"{paths[line]} : error PHS0006: This WOFF2 font cannot be unpacked for the browser. {e.Message}");
        failures++;
    }
}

return failures > 0 ? 1 : 0;

// The game's own limit is not known here. It applies when the font is loaded.
static void CheckSize(long bytes)
{
    if (bytes > 256 << 20)
        throw new InvalidDataException("It would take more than 256 MiB, which is the limit for a site.");
}

static void Save(byte[] font, string path)
{
    // A build that is stopped must not leave half a font for the next one to trust.
    string draft = path + ".tmp";
    Directory.CreateDirectory(Path.GetDirectoryName(path)!);
    using (var file = File.Create(draft))
    {
        byte[] header = [.. WebFont.SiteSignature, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(4), font.Length);
        file.Write(header);
        using var packer = new ZLibStream(file, CompressionLevel.SmallestSize);
        packer.Write(font);
    }

    File.Move(draft, path, overwrite: true);
}
