namespace Phasor;

/// <summary>Reads an atlas and its images. The format is told by the file's content, not by its name.</summary>
/// <param name="ImagePath">Stands in for the image that the atlas names.</param>
internal sealed record AtlasReader(string? ImagePath) : TextureReaderBase
{
    public override IEnumerable<Texture?> ReadInSteps(AssetFile file)
    {
        if (ImagePath is not null)
            file.Other(ImagePath).Prefetch(isImage: true);

        string? text;
        while (!file.TryRead(file.ReadText, out text))
            yield return null;

        var atlas = new AtlasBuilder(file, ImagePath);
        var steps = text.AsSpan().TrimStart() switch
        {
            ['<', ..] => StarlingAtlas.Read(text, file.Limits, atlas),
            ['{' or '/', ..] => JsonAtlas.Read(text, file.Limits, atlas),
            _ => throw new InvalidDataException(
                $"{(text.Length == 0 ? "The file is empty" : "Its format is not known")}. "
                + "An atlas must be TexturePacker or Aseprite JSON, or Starling XML."),
        };
        foreach (object? _ in steps)
            yield return null;
        yield return atlas.Finish();
    }
}
