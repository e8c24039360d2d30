namespace Phasor;

/// <summary>The base class of a reader for an image format of your own. Its textures get the game's filter, and hot-reload.</summary>
public abstract record ImageReader : AssetReader<Texture>
{
    private static readonly TextureReader Usual = new(null);

    /// <inheritdoc/>
    public sealed override Texture Read(AssetFile file) => Texture.Adopt(file.Key, ReadImage(file));

    internal override void Install(AssetHost host, Texture asset) => Usual.Install(host, asset);

    internal override Texture Reload(AssetHost host, Texture live, Texture fresh) => Usual.Reload(host, live, fresh);

    /// <summary>Makes a new picture of the file, usually on a background thread.</summary>
    /// <exception cref="InvalidDataException">The file is bad.</exception>
    protected abstract PixelBuffer ReadImage(AssetFile file);
}
