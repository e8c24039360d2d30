using System.Collections;

namespace Phasor;

/// <summary>Reads a texture with another reader, and then its normal map.</summary>
internal sealed record NormalMappedReader(TextureReaderBase Inner, string MapPath) : TextureReaderBase
{
    public static TextureReaderBase Around(TextureReaderBase inner, Loader load, string? path) =>
        path is null ? inner : new NormalMappedReader(inner, load.Resolve(path));

    /// <summary>The steps that read a page's normal map.</summary>
    public static IEnumerable Attach(Texture page, AssetFile file, string path, Func<PixelBuffer> readImage)
    {
        foreach (var normals in file.ReadTexture(path, readImage))
        {
            if (normals is null)
                yield return null;
            else if (page.FindNormalMapProblem(path, normals.Width, normals.Height) is { } problem)
                throw new InvalidDataException(problem);
            else
                page.NormalMap = normals;
        }
    }

    public override IEnumerable<Texture?> ReadInSteps(AssetFile file)
    {
        file.Other(MapPath).Prefetch(isImage: true);
        Texture? texture = null;
        foreach (var made in Inner.ReadInSteps(file))
        {
            texture = made;
            yield return null;
        }

        if (texture!.Table.Pages.Count > 1)
            throw new InvalidDataException("It has several images, so it must name their normal maps itself, as \"normalMap\".");
        PixelBuffer ReadNormals() => GdxAtlas.Prepare(file.Other(MapPath).ReadNamedImage(), texture.Table.Turned);
        foreach (object? _ in Attach(texture, file, MapPath, ReadNormals))
            yield return null;
        yield return texture;
    }
}
