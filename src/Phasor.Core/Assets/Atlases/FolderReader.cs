namespace Phasor;

/// <summary>Packs the images in a folder and those below it into one atlas, with their clear edges trimmed off.</summary>
internal sealed record FolderReader : TextureReaderBase
{
    // Every driver that runs OpenGL 3.3 in practice takes this.
    private const int PageSide = 2048;

    private static readonly string[] Extensions = [".png", ".jpg", ".jpeg", ".bmp", ".tga", ".gif", ".webp", ".qoi", ".aseprite", ".ase"];

    public override IEnumerable<Texture?> ReadInSteps(AssetFile file)
    {
        string[] names = [.. file.ListFolder().Where(IsImage).Order(NaturalOrder.Instance)];
        if (names.Length == 0)
            throw new InvalidDataException("The folder has no images.");

        foreach (string name in names)
        {
            LooseImage.FileOf(file, name).Prefetch(isImage: true);
            yield return null;
        }

        var images = new LooseImage[names.Length];
        for (int i = 0; i < names.Length; i++)
        {
            while (!file.TryRead(() => LooseImage.Read(file, names[i]), out images[i]!))
                yield return null;
            yield return null;
        }

        foreach (var texture in Pack(file, images))
            yield return texture;
    }

    private static bool IsImage(string name) =>
        Extensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase) && !Path.GetFileName(name).StartsWith('.');

    private static IEnumerable<Texture?> Pack(AssetFile file, LooseImage[] images)
    {
        if (images.GroupBy(image => image.Name).FirstOrDefault(same => same.Count() > 1) is { } clash)
            throw new InvalidDataException($"Two images would both be frame \"{clash.Key}\". Rename one.");

        var pages = Arrange(images);
        var pictures = pages.ConvertAll(page => new PixelBuffer(Math.Max(1, page.Used.Width), Math.Max(1, page.Used.Height)));
        foreach (var image in images)
        {
            image.CopyTo(pictures[image.Page]);
            yield return null;
        }

        List<Texture> textures = [];
        foreach (var page in pictures.SelectMany(picture => Texture.AdoptInSteps(file.Key, picture, textures.FirstOrDefault())))
        {
            if (page is not null)
                textures.Add(page);
            yield return null;
        }

        foreach (var image in images)
        {
            var untrimmed = image.Kept with { Width = image.Pixels.Width, Height = image.Pixels.Height };
            textures[image.Page].AddFrame(image.Name, image.Region, new() { Untrimmed = untrimmed });
            yield return null;
        }

        yield return textures[0];
    }

    private static List<ShelfPacker> Arrange(LooseImage[] images)
    {
        List<ShelfPacker> pages = [];
        int squareSide = (int)Math.Min(PageSide, 1.2 * Math.Sqrt(images.Sum(image => (long)image.Kept.Width * image.Kept.Height)));
        int width = Math.Max(squareSide, Math.Min(PageSide, images.Max(image => image.Kept.Width)));
        foreach (var image in images.OrderByDescending(image => image.Kept.Height))
        {
            for (image.Page = 0; ; image.Page++)
            {
                if (image.Page == pages.Count)
                    pages.Add(new(Math.Max(width, image.Kept.Width), Math.Max(PageSide, image.Kept.Height)));
                if (pages[image.Page].Place(image.Kept.Width, image.Kept.Height) is not { } region)
                    continue;
                image.Region = region;
                break;
            }
        }

        return pages;
    }

    private sealed record LooseImage(string Name, PixelBuffer Pixels, PixelRect Kept)
    {
        public int Page { get; set; }

        public PixelRect Region { get; set; }

        public static AssetFile FileOf(AssetFile folder, string name) => folder.Other($"{folder.Path.TrimEnd('/')}/{name}");

        public static LooseImage Read(AssetFile folder, string name)
        {
            var pixels = FileOf(folder, name).ReadNamedImage();
            return new(Path.ChangeExtension(name, null), pixels, Trim(pixels));
        }

        public void CopyTo(PixelBuffer page)
        {
            for (int row = 0; row < Kept.Height; row++)
                Pixels.Pixels.Slice((Kept.Y + row) * Pixels.Width + Kept.X, Kept.Width)
                    .CopyTo(page.Pixels[((Region.Y + row) * page.Width + Region.X)..]);
        }

        // One clear texel stays on each side, so that a filtered edge fades out as it did before.
        private static PixelRect Trim(PixelBuffer image)
        {
            int left = image.Width;
            int top = image.Height;
            int right = 0;
            int bottom = 0;
            var pixels = image.Pixels;
            for (int i = 0; i < pixels.Length; i++)
            {
                if (pixels[i].A > 0)
                {
                    var (y, x) = Math.DivRem(i, image.Width);
                    left = Math.Min(left, x);
                    top = Math.Min(top, y);
                    right = Math.Max(right, x + 1);
                    bottom = y + 1;
                }
            }

            return right == 0
                ? new(0, 0, 1, 1)
                : new PixelRect(left - 1, top - 1, right - left + 2, bottom - top + 2).Intersection(new(0, 0, image.Width, image.Height));
        }
    }
}
