namespace Phasor.Rendering;

/// <summary>A render target on loan, and a frame that can be moved over it.</summary>
internal sealed class PooledTarget(Texture texture)
{
    private readonly Frame _window = new(texture, "", -1, texture.Bounds, default);

    public Texture Texture => texture;

    /// <summary>Outside this, it is clear.</summary>
    public PixelRect Dirty { get; set; }

    public bool IsRented { get; set; }

    public int IdleFrames { get; set; }

    /// <summary>Whether the renderer has carried out its latest loan, so that <see cref="Dirty"/> tells what it holds.</summary>
    public bool WasDrawn { get; set; }

    /// <summary>A frame of some of its texels, which is valid until the next call.</summary>
    public Frame FrameOf(PixelRect area) => _window.Reshape(area, default);
}

/// <summary>
/// Lends out the targets that masks and filters work in. Each fits a small object, or else all that is drawn into and a margin.
/// </summary>
internal sealed class TargetPool(RenderDevice device, Batch batch)
{
    private const int FramesToKeep = 300;

    private readonly List<PooledTarget> _targets = [];

    /// <summary>A clear target.</summary>
    public PooledTarget Rent(PixelRect size)
    {
        var target = Find(size);

        var dirty = target.WasDrawn && target.IdleFrames == 0 ? target.Dirty : target.Texture.Bounds;
        if (!dirty.IsEmpty)
            batch.ClearPooledTarget(target.Texture, dirty);
        target.WasDrawn = batch.IsDrawing;
        target.IsRented = true;
        target.IdleFrames = 0;
        target.Dirty = target.Texture.Bounds;
        return target;
    }

    public void EndFrame()
    {
        for (int i = _targets.Count - 1; i >= 0; i--)
        {
            // One is still out only if its frame failed.
            var target = _targets[i];
            if (!target.IsRented && ++target.IdleFrames <= FramesToKeep)
                continue;
            device.Renderer.Release(target.Texture);
            _targets.RemoveAt(i);
        }
    }

    private PooledTarget Find(PixelRect bounds)
    {
        foreach (var target in _targets)
        {
            if (!target.IsRented && target.Texture.Bounds == bounds)
                return target;
        }

        // While a window is being resized, each frame needs another size.
        if (_targets.Find(static target => !target.IsRented && target.IdleFrames > 1) is { } stale)
        {
            device.Renderer.Release(stale.Texture);
            _targets.Remove(stale);
        }

        _targets.Add(new(Texture.CreateRenderTarget("pooled target", bounds.Width, bounds.Height)));
        return _targets[^1];
    }
}
