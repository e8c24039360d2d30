using System.Runtime.CompilerServices;

namespace Phasor.Renderer.GL;

/// <summary>The GPU copy of each texture that has been drawn. A copy is deleted when its texture is unloaded or collected.</summary>
internal sealed class TextureCache(GLApi gl, PipelineState state)
{
    private readonly ConditionalWeakTable<Texture, Copy> _byTexture = [];
    private readonly List<Copy> _copies = [];
    private int _collectionsSeen;
    private bool _hasForgotten;

    public int Count => _copies.Count;

    /// <summary>The copy of a texture, made or renewed if need be.</summary>
    public GpuTexture Get(Texture texture)
    {
        if (!_byTexture.TryGetValue(texture, out var copy) || (copy.Gpu.Width, copy.Gpu.Height) != (texture.Width, texture.Height))
        {
            Forget(texture);
            var gpu = new GpuTexture(gl, state, texture.Width, texture.Height, texture.PremultipliedPixels);
            copy = new(new(texture), gpu) { Version = texture.Version };
            _byTexture.Add(texture, copy);
            _copies.Add(copy);
        }

        if (copy.Version != texture.Version)
        {
            copy.Gpu.Upload(texture.PremultipliedPixels, texture.GetChangedRows(copy.Version));
            copy.Version = texture.Version;
        }

        return copy.Gpu;
    }

    /// <summary>Marks a copy to go in the next frame, since the context may not be current now.</summary>
    public void Forget(Texture texture)
    {
        if (!_byTexture.Remove(texture, out var copy))
            return;

        copy.Source.SetTarget(null);
        _hasForgotten = true;
    }

    public void DeleteUnused()
    {
        int collections = GC.CollectionCount(0);
        if (!_hasForgotten && collections == _collectionsSeen)
            return;

        _hasForgotten = false;
        _collectionsSeen = collections;
        for (int i = _copies.Count - 1; i >= 0; i--)
        {
            if (_copies[i].Source.TryGetTarget(out _))
                continue;

            _copies[i].Gpu.Delete();
            _copies[i] = _copies[^1];
            _copies.RemoveAt(_copies.Count - 1);
        }
    }

    public void DeleteAll()
    {
        foreach (var copy in _copies)
            copy.Gpu.Delete();
        _copies.Clear();
        _byTexture.Clear();
    }

    private sealed record Copy(WeakReference<Texture?> Source, GpuTexture Gpu)
    {
        public int Version { get; set; }
    }
}
