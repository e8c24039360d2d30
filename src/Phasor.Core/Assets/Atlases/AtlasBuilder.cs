using System.Collections;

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

    /// <summary>The steps that read the next page's images.</summary>
    /// <param name="namedImage">The image that the atlas itself names, if any.</param>
    /// <param name="namedNormalMap">The normal map that it names, if any.</param>
    /// <param name="prepare">What to do to the image before it becomes a texture.</param>
    public IEnumerable AddPage(string? namedImage, string? namedNormalMap = null, Func<PixelBuffer, PixelBuffer>? prepare = null)
    {
        if (imagePath is not null && _first is not null)
            throw new InvalidDataException("It has several images, so it must name them itself. Load it without an image path.");

        // Without a name, the image that is called like the atlas is the one meant.
        string name = string.IsNullOrEmpty(namedImage) ? Path.ChangeExtension(Path.GetFileName(file.Path), "png") : namedImage;
        Func<PixelBuffer> readImage = imagePath is not null ? file.Other(imagePath).ReadNamedImage : () => file.ReadSiblingImage(name);
        foreach (var page in file.ReadTexture(file.Key, prepare is null ? readImage : () => prepare(readImage()), _first))
        {
            _page = page;
            yield return null;
        }

        _first ??= _page;
        if (imagePath is not null || string.IsNullOrEmpty(namedNormalMap))
            yield break;
        foreach (object? step in NormalMappedReader.Attach(_page!, file, namedNormalMap, () => file.ReadSiblingImage(namedNormalMap)))
            yield return step;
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

        var frame = _page.AddFrame(name, region, layout);
        if (layout.Borders is { } cut && (Math.Min(Math.Min(cut.Left, cut.Right), Math.Min(cut.Top, cut.Bottom)) < 0
            || cut.Left + cut.Right > frame.Width || cut.Top + cut.Bottom > frame.Height))
            throw new InvalidDataException($"The borders of frame \"{name}\" do not fit its {frame.Width}x{frame.Height} pixels.");
    }

    public Texture Finish() => First.Frames.Count > 0 ? First : throw new InvalidDataException("It has no frames.");
}
