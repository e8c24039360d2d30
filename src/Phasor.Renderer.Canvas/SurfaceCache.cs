using System.Runtime.CompilerServices;

namespace Phasor.Renderer.Canvas;

/// <summary>The renderer's copy of each texture that has been drawn. A copy goes when its texture is unloaded or collected.</summary>
internal sealed class SurfaceCache : IDisposable
{
    private readonly ConditionalWeakTable<Texture, Surface> _byTexture = [];

    /// <summary>The copy of a texture, made or renewed if need be.</summary>
    public Surface Get(Texture texture)
    {
        if (!_byTexture.TryGetValue(texture, out var copy) || (copy.Width, copy.Height) != (texture.Width, texture.Height))
        {
            Forget(texture);
            copy = new(texture.Width, texture.Height) { Version = texture.Version };
            _byTexture.Add(texture, copy);
            texture.PremultipliedPixels.CopyTo(copy.Pixels);
        }

        if (copy.Version != texture.Version)
        {
            var rows = texture.GetChangedRows(copy.Version);
            texture.PremultipliedPixels.Slice(rows.Y * copy.Width, rows.Height * copy.Width).CopyTo(copy.Pixels[(rows.Y * copy.Width)..]);
            copy.Version = texture.Version;
        }

        return copy;
    }

    public void Forget(Texture texture)
    {
        if (_byTexture.Remove(texture, out var copy))
            copy.Dispose();
    }

    public void Dispose()
    {
        foreach (var (_, copy) in _byTexture)
            copy.Dispose();
        _byTexture.Clear();
    }
}
