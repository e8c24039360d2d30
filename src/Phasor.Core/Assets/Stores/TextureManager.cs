namespace Phasor;

/// <summary>The game's textures, by key. They stay until they are removed, whichever scene loaded them.</summary>
public sealed class TextureManager : AssetStore<Texture>
{
    internal TextureManager(AssetHost host)
        : base("texture") => Host = host;

    /// <summary>The filter that textures get when they are loaded, or made here from pixels.</summary>
    public TextureFilter DefaultFilter { get => Host.Device.DefaultFilter; set => Host.Device.DefaultFilter = value; }

    /// <summary>One white texel, which a tint and a scale turn into any plain rectangle.</summary>
    public Texture White => Host.Device.White;

    internal AssetHost Host { get; }

    /// <summary>A frame of a texture; by default its first, or the whole texture if it has none.</summary>
    /// <exception cref="AssetException">There is no such texture or frame. The message lists the near ones.</exception>
    public Frame GetFrame(string key, FrameId frame = default) => this[key][frame];

    /// <summary>Makes a texture from a copy of a picture, and stores it under a key.</summary>
    public Texture Add(string key, PixelBuffer pixels)
    {
        var texture = Texture.FromPixels(key, pixels);
        texture.Filter = DefaultFilter;
        return Add(key, texture);
    }

    /// <summary>Stores a texture as <see cref="Add(string, PixelBuffer)"/> does, and cuts it into equal frames.</summary>
    public Texture AddSpriteSheet(string key, PixelBuffer pixels, SpriteSheetConfig config)
    {
        if (config.FindProblem(pixels.Width, pixels.Height) is { } problem)
            throw new ArgumentException(problem, nameof(config));

        var texture = Add(key, pixels);
        config.Cut(texture);
        return texture;
    }

    /// <summary>Makes a texture that has just been read fit for this game.</summary>
    internal void Prepare(Texture texture)
    {
        foreach (var page in texture.Table.Pages)
        {
            if (Host.Device.Renderer.FindSizeProblem(page.Width, page.Height) is { } problem)
                throw new InvalidDataException(problem);
        }

        texture.Filter = DefaultFilter;
    }

    private protected override void Release(Texture asset)
    {
        // A render target's picture exists only in the renderer, which frees it once nothing shows it.
        if (asset.IsRenderTarget)
            asset.CountAgainstHeap();
        else
            asset.Table.Pages.ForEach(Host.Device.Release);
    }
}
