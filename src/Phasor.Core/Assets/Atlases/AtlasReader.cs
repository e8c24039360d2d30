namespace Phasor;

/// <summary>Reads an atlas and its images. The format is told by the file's content, not by its name.</summary>
/// <param name="ImagePath">Stands in for the image that the atlas names.</param>
internal sealed record AtlasReader(string? ImagePath) : TextureReaderBase
{
    public override IEnumerable<Texture?> ReadInSteps(AssetFile file)
    {
        if (ImagePath is not null)
            file.Other(ImagePath).Prefetch(isImage: true);

        byte[]? bytes;
        while (!file.TryRead(file.ReadBytes, out bytes))
            yield return null;
        if (AsepriteFormat.IsOne(bytes) || FileKind.Of(bytes) is not null)
        {
            throw new InvalidDataException(AsepriteFormat.IsOne(bytes)
                ? "It is an Aseprite file. Load it with Load.Aseprite."
                : $"{FileKind.Describe(bytes)}. Name the atlas's JSON, XML or .atlas file.");
        }

        string text = TextDecoder.Decode(bytes, file.Path);
        var atlas = new AtlasBuilder(file, ImagePath);
        var steps = text.AsSpan().TrimStart() switch
        {
            ['<', ..] => StarlingAtlas.Read(text, file.Limits, atlas),
            ['{' or '/', ..] => JsonAtlas.Read(text, file.Limits, atlas),
            _ when GdxAtlas.IsOne(text) => GdxAtlas.Read(text, file.Limits, atlas),
            _ => throw new InvalidDataException(
                $"{(text.Length == 0 ? "The file is empty" : "Its format is not known")}. "
                + "An atlas must be TexturePacker or Aseprite JSON, Starling XML, or libGDX's text."),
        };
        foreach (object? _ in steps)
            yield return null;
        yield return atlas.Finish();
    }
}
