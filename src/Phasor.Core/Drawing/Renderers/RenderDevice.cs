namespace Phasor.Rendering;

/// <summary>All that drawing needs of a game: its renderer, a few settings, and the working memory that its objects share.</summary>
internal sealed class RenderDevice(WarningLog warnings)
{
    private RenderFeatures _warnedOf;
    private GlyphAtlas? _glyphs;

    public GameRenderer Renderer { get; set; } = GameRenderer.None;

    /// <summary>The most textures that the game allows in one draw call.</summary>
    public required int MaxTextures { get; init; }

    /// <summary>Whether the screen has an alpha channel.</summary>
    public required bool IsTransparent { get; init; }

    public required bool SmoothPixelArt { get; init; }

    public required bool UsesMipmaps { get; init; }

    public required bool Antialias { get; init; }

    public required TextureFilter DefaultFilter { get; set; }

    public bool IsPixelArt => SmoothPixelArt || DefaultFilter == TextureFilter.Nearest;

    /// <summary>The game's time in milliseconds, for shaders.</summary>
    public double Time { get; set; }

    public Texture White { get; } = Texture.Adopt("white", new PixelBuffer(1, 1, Color.White));

    public PathBuilder ScratchPath => field ??= new();

    public required FontLibrary Fonts { get; init; }

    public TextLayout ScratchLayout => field ??= new(Fonts);

    public Tessellator Tessellator => field ??= new(White.BaseFrame);

    public GlyphAtlas Glyphs => _glyphs ??= new(this);

    public void BeginFrame() => _glyphs?.BeginFrame();

    /// <summary>Whether the renderer can draw something. The first time that it cannot, the game is warned.</summary>
    public bool CanDraw(RenderFeatures feature)
    {
        if (Renderer.Supports(feature))
            return true;
        if ((_warnedOf & feature) != 0)
            return false;

        _warnedOf |= feature;
        warnings.Warn($"The {Renderer.Kind} renderer " + feature switch
        {
            RenderFeatures.Lights => "has no lights, so lit objects are drawn unlit.",
            RenderFeatures.Shadows => "casts no shadows.",
            RenderFeatures.Filters => "has no filters, so they are left out.",
            _ => "runs no GLSL, so pipelines are left out and Shader objects are not drawn.",
        });
        return false;
    }

    /// <summary>Frees the renderer's copy of a texture, and of its normal map.</summary>
    public void Release(Texture texture)
    {
        texture.PendingIn?.Flush();
        Renderer.Release(texture);
        if (texture.NormalMap is { } normals)
            Renderer.Release(normals);
    }
}
