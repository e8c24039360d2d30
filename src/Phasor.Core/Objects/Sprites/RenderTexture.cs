namespace Phasor;

/// <summary>An image that a game draws into: a <see cref="DynamicTexture"/> and what shows it, in one.</summary>
public class RenderTexture : Image, IDrawSurface
{
    private bool _isSaved;

    /// <summary>Makes a transparent render texture, centred on a point. <c>Add.RenderTexture</c> also adds it to the scene.</summary>
    public RenderTexture(Scene scene, float x, float y, int width, int height)
        : this(scene, x, y, new DynamicTexture(scene.Game, width, height, "render texture"))
    {
    }

    private RenderTexture(Scene scene, float x, float y, DynamicTexture surface) : base(scene, x, y, surface.Texture.BaseFrame) =>
        Surface = surface;

    /// <inheritdoc/>
    public DynamicTexture Surface { get; }

    /// <summary>The camera through which objects are drawn into the render texture.</summary>
    public Camera Camera => Surface.Camera;

    internal override bool HasCustomUpdate => GetType() != typeof(RenderTexture);

    /// <summary>Stores the texture under a key, for other objects to show. The texture then outlives the render texture.</summary>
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
