namespace Phasor;

/// <summary>Reads a texture with another reader, and then its normal map.</summary>
internal sealed record NormalMappedReader(TextureReaderBase Inner, string MapPath) : TextureReaderBase
{
    public static TextureReaderBase Around(TextureReaderBase inner, Loader load, string? path) =>
        path is null ? inner : new NormalMappedReader(inner, load.Resolve(path));

    public static void Attach(Texture page, string path, PixelBuffer normals) =>
        page.NormalMap = page.FindNormalMapProblem(path, normals.Width, normals.Height) is { } problem
            ? throw new InvalidDataException(problem)
            : Texture.Adopt(path, normals);

    public override Texture Read(AssetFile file)
    {
        file.Other(MapPath).Prefetch(isImage: true);
        var texture = Inner.Read(file);
        if (texture.Table.Pages.Count > 1)
            throw new InvalidDataException("It has several images, so it must name their normal maps itself, as \"normalMap\".");
        Attach(texture, MapPath, file.Other(MapPath).ReadNamedImage());
        return texture;
    }
}
