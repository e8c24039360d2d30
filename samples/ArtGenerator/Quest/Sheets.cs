namespace ArtGenerator.Quest;

/// <summary>One tag of an Aseprite file.</summary>
internal sealed record Clip(string Name, int Milliseconds, IReadOnlyList<Canvas> Frames, bool Loops = true)
{
    public Clip(string name, int milliseconds, int count, Func<int, Canvas> draw, bool loops = true)
        : this(name, milliseconds, [.. Enumerable.Range(0, count).Select(draw)], loops)
    {
    }
}

/// <summary>Turns drawings into Aseprite files.</summary>
internal static class Sheets
{
    public static byte[] Animation(params Clip[] clips)
    {
        var frames = clips.SelectMany(clip => clip.Frames.Select(frame => (clip.Milliseconds, frame.Pixels))).ToList();
        var tags = clips.Select((clip, index) =>
        {
            int first = clips.Take(index).Sum(earlier => earlier.Frames.Count);
            return (clip.Name, first, first + clip.Frames.Count - 1, (byte)0, clip.Loops ? 0 : 1);
        });
        var file = new AsepriteWriter(frames[0].Pixels.Width, frames[0].Pixels.Height);
        foreach (var (index, (milliseconds, pixels)) in frames.Index())
        {
            file.Frame(milliseconds);
            if (index == 0)
                file.Layer("Art").Tags([.. tags]);
            file.Cel(0, pixels);
        }

        return file.ToBytes();
    }

    /// <summary>Packs pictures in rows, each under a slice with its name.</summary>
    public static byte[] Slices(IReadOnlyDictionary<string, Canvas> pictures)
    {
        var sheet = new Canvas(384, 256);
        var file = new AsepriteWriter(sheet.Width, sheet.Height).Frame().Layer("Art");
        int x = 0;
        int y = 0;
        int bottom = 0;
        foreach (var (name, picture) in pictures.OrderByDescending(pair => pair.Value.Height))
        {
            if (x + picture.Width > sheet.Width)
            {
                x = 0;
                y = bottom + 1;
            }

            sheet.Paste(x, y, picture);
            file.Slice(name, [(0, new(x, y, picture.Width, picture.Height))]);
            x += picture.Width + 1;
            bottom = Math.Max(bottom, y + picture.Height);
        }

        return bottom <= sheet.Height ? file.Cel(0, sheet.Pixels).ToBytes() : throw new InvalidOperationException("The sheet is full.");
    }
}
