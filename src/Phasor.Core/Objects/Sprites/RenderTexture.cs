namespace Phasor;

/// <summary>An image that a game draws into: a <see cref="DynamicTexture"/> and what shows it, in one.</summary>
public class RenderTexture : Image, IDrawSurface
{
    private bool _isSaved;

    /// <summary>Makes a clear one, centred on a point. <c>Add.RenderTexture</c> also adds it to the scene.</summary>
    public RenderTexture(Scene scene, float x, float y, int width, int height)
        : this(scene, x, y, new DynamicTexture(scene.Game, width, height, "render texture"))
    {
    }

    private RenderTexture(Scene scene, float x, float y, DynamicTexture surface) : base(scene, x, y, surface.Texture.BaseFrame) =>
        Surface = surface;

    /// <inheritdoc/>
    public DynamicTexture Surface { get; }

    /// <summary>What objects are drawn into it through.</summary>
    public Camera Camera => Surface.Camera;

    internal override bool HasCustomUpdate => GetType() != typeof(RenderTexture);

    /// <summary>Stores its texture under a key, for other objects to show. The texture then outlives it.</summary>
    public Texture SaveTexture(string key)
    {
        _isSaved = true;
        return Scene.Textures.Add(key, Surface.Texture);
    }

    private protected override void DestroyParts()
    {
        if (!_isSaved)
            Scene.Game.Device.Release(Surface.Texture);
    }
}
