namespace Phasor;

internal sealed class GifFormat() : ImageFormat("GIF")
{
    private const byte Extension = 0x21, Picture = 0x2C, Trailer = 0x3B, Control = 0xF9, Application = 0xFF;
    private const int ClearsAfter = 2, RestoresAfter = 3;

    public override bool Matches(ReadOnlySpan<byte> file) => file.StartsWith("GIF8"u8);

    public override (long Width, long Height) ReadSize(ReadOnlySpan<byte> file) => (Little16(file, 6), Little16(file, 8));

    public override void CheckWhole(ReadOnlySpan<byte> file) => BlocksOf(file);

    public override PixelBuffer Decode(byte[] file, AssetLimits limits) => ReadAnimation(file, limits).Frames.First().Picture;

    public ImageAnimation ReadAnimation(byte[] file, AssetLimits limits)
    {
        var blocks = BlocksOf(file);
        var loop = blocks.Find(block => file[block.Start + 1] == Application && file.AsSpan(block.Start + 3).StartsWith("NETSCAPE2.0"u8));
        int repeats = loop.Count > 0 ? Little16(file, loop.Start + 16) : -1;
        int count = blocks.Count(block => file[block.Start] == Picture);
        return count > 0
            ? new(count, repeats < 0 ? 1 : repeats == 0 ? null : repeats + 1, FramesOf(file, blocks, limits))
            : throw Damaged("it holds no picture");
    }

    private static int PaletteLength(byte flags) => (flags & 0x80) == 0 ? 0 : 3 * (2 << (flags & 7));

    private static void Paste(PixelBuffer patch, PixelBuffer canvas, PixelRect area, bool clears)
    {
        for (int y = 0; y < area.Height; y++)
        {
            var from = patch.Pixels.Slice(y * patch.Width, area.Width);
            var to = canvas.Pixels.Slice((area.Y + y) * canvas.Width + area.X, area.Width);
            for (int x = 0; x < to.Length; x++)
                to[x] = clears ? default : from[x].A > 0 ? from[x] : to[x];
        }
    }

    private List<(int Start, int Count)> BlocksOf(ReadOnlySpan<byte> file)
    {
        List<(int Start, int Count)> blocks = [];
        for (long at = 13 + PaletteLength(Byte(file, 10)); Byte(file, at) != Trailer;)
        {
            long start = at;
            at += Byte(file, at) switch
            {
                Extension => 2,
                Picture => 11 + PaletteLength(Byte(file, at + 9)),
                _ => throw Damaged($"there is an unknown block at byte {at}"),
            };
            while (Byte(file, at++) is var length and > 0)
                at += length;
            blocks.Add(((int)start, (int)(at - start)));
        }

        return blocks;
    }

    // The library disposes of frames wrongly, so it is given each as a file of its own, and they are put together here.
    private IEnumerable<(PixelBuffer, double)> FramesOf(byte[] file, List<(int Start, int Count)> blocks, AssetLimits limits)
    {
        var canvas = new PixelBuffer(Little16(file, 6), Little16(file, 8));
        byte[] control = [];
        foreach (var (start, count) in blocks)
        {
            if (file[start] == Extension && file[start + 1] == Control && count == 8)
                control = file[start..(start + count)];
            if (file[start] != Picture)
                continue;

            var place = new PixelRect(
                Little16(file, start + 1), Little16(file, start + 3), Little16(file, start + 5), Little16(file, start + 7));
            var area = place.Intersection(new(0, 0, canvas.Width, canvas.Height));
            limits.CheckImageSize(place.Width, place.Height);
            byte[] alone =
            [
                .. file.AsSpan(0, 6), .. file.AsSpan(start + 5, 4), file[10], 0, 0, .. file.AsSpan(13, PaletteLength(file[10])),
                .. control, Picture, 0, 0, 0, 0, .. file.AsSpan(start + 5, count - 5), Trailer,
            ];
            var patch = area.IsEmpty ? canvas : Explained(() => base.Decode(alone, limits));
            int disposal = control.Length > 0 ? control[3] >> 2 & 7 : 0;
            var before = disposal == RestoresAfter ? canvas.Clone() : canvas;
            Paste(patch, canvas, area, clears: false);
            yield return (canvas, ImageAnimation.Shown(control.Length > 0 ? 10 * Little16(control, 4) : 0));

            canvas = before;
            if (disposal == ClearsAfter)
                Paste(patch, canvas, area, clears: true);
            control = [];
        }
    }
}
