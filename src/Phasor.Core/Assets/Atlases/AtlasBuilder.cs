namespace Phasor;

/// <summary>Collects the pages and frames of an atlas, and checks each, whichever format they came from.</summary>
internal sealed class AtlasBuilder(AssetFile file, string? imagePath)
{
    private Texture? _first, _page;

    public Texture First => _first ?? throw new InvalidDataException("It has no frames.");

    public void Prefetch(string? namedImage)
    {
        if (imagePath is null && !string.IsNullOrEmpty(namedImage))
            file.Sibling(namedImage).Prefetch(isImage: true);
    }

    /// <param name="namedImage">The image that the atlas itself names, if any.</param>
    /// <param name="namedNormalMap">The normal map that it names, if any.</param>
    public void AddPage(string? namedImage, string? namedNormalMap = null)
    {
        if (imagePath is not null && _first is not null)
            throw new InvalidDataException("It has several images, so it must name them itself. Load it without an image path.");

        // Without a name, the image that is called like the atlas is the one meant.
        var image = imagePath is not null ? file.Other(imagePath).ReadNamedImage()
            : file.ReadSiblingImage(
                string.IsNullOrEmpty(namedImage) ? Path.ChangeExtension(Path.GetFileName(file.Path), "png") : namedImage);
        _page = Texture.Adopt(file.Key, image, _first);
        _first ??= _page;
        if (imagePath is null && !string.IsNullOrEmpty(namedNormalMap))
            NormalMappedReader.Attach(_page, namedNormalMap, file.ReadSiblingImage(namedNormalMap));
    }

    public void AddFrame(string name, PixelRect region, FrameLayout layout)
    {
        if (!region.FitsIn(_page!.Width, _page.Height))
            throw new InvalidDataException($"Frame \"{name}\", {region}, is outside its {_page.Width}x{_page.Height} image.");
        if (layout.Untrimmed is { Width: < 0 or > Texture.MaxSide } or { Height: < 0 or > Texture.MaxSide })
            throw new InvalidDataException(
                $"Frame \"{name}\" has the untrimmed size {layout.Untrimmed?.Width}x{layout.Untrimmed?.Height}.");
        if (_page.FindFrame(name) is not null)
            throw new InvalidDataException($"There are two frames called \"{name}\".");
        _page.AddFrame(name, region, layout);
    }

    public Texture Finish() => First.Frames.Count > 0 ? First : throw new InvalidDataException("It has no frames.");
}
