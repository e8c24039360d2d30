namespace Phasor;

/// <summary>Reads all the frames of a GIF, a WebP or an Aseprite file, and makes an animation of them under the texture's key.</summary>
internal sealed record AnimatedImageReader : TextureReaderBase
{
    public override IEnumerable<Texture?> ReadInSteps(AssetFile file)
    {
        byte[]? bytes;
        while (!file.TryRead(file.ReadBytes, out bytes))
            yield return null;

        var animation = Open(bytes, file.Limits);
        var frames = animation.Frames.Select(frame => (frame.Picture, new FrameLayout { Duration = frame.Duration }));
        foreach (var texture in FrameSheets.Pack(file, animation.Count, frames))
        {
            texture?.Table.Tags.Add(new(file.Key) { To = animation.Count - 1, Plays = animation.Plays });
            yield return texture;
        }
    }

    internal override void Install(AssetHost host, Texture asset)
    {
        base.Install(host, asset);
        host.Animations.CreateFromTags(asset, prefix: "");
    }

    private static ImageAnimation Open(byte[] bytes, AssetLimits limits)
    {
        var format = ImageDecoder.ReadHeader(bytes, limits).Format;
        format.CheckWhole(bytes);
        if (format is AsepriteFormat)
        {
            var sprite = new AsepriteFile(bytes, limits);
            var painter = new AsepritePainter(sprite, limits);
            return new(sprite.Frames.Count, null, sprite.Frames.Select((frame, index) => (painter.Paint(index), (double)frame.Duration)));
        }

        if (format is PngFormat && bytes.AsSpan(0, Math.Max(0, bytes.AsSpan().IndexOf("IDAT"u8))).IndexOf("acTL"u8) >= 0)
            throw new InvalidDataException("It is an animated PNG. Save it as WebP or GIF, or take its first frame with Load.Image.");
        return (format as GifFormat)?.ReadAnimation(bytes, limits)
            ?? format.Explained(() => (format as WebpFormat)?.ReadAnimation(bytes))
            ?? new(1, 1, [(ImageDecoder.Decode(bytes, limits), ImageAnimation.Shown(0))]);
    }
}
