namespace Phasor;

/// <summary>Reads an atlas and its images. The format is told by the file's content, not by its name.</summary>
/// <param name="ImagePath">Stands in for the image that the atlas names.</param>
internal sealed record AtlasReader(string? ImagePath) : TextureReaderBase
{
    public override Texture Read(AssetFile file)
    {
        if (ImagePath is not null)
            file.Other(ImagePath).Prefetch(isImage: true);

        string text = file.ReadText();
        var atlas = new AtlasBuilder(file, ImagePath);
        if (text.AsSpan().TrimStart() is ['<', ..])
            StarlingAtlas.Read(MarkupElement.FromXml(text, file.Limits), atlas);
        else if (text.AsSpan().TrimStart() is ['{' or '/', ..])
            JsonAtlas.Read(file.Limits.ParseJson(text), atlas);
        else
            throw new InvalidDataException(
                $"{(text.Length == 0 ? "The file is empty" : "Its format is not known")}. "
                + "An atlas must be TexturePacker or Aseprite JSON, or Starling XML.");
        return atlas.Finish();
    }
}
