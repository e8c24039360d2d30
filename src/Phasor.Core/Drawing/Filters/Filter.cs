using System.Collections;
using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// A post-processing effect, which changes the picture of an object, a container or a camera after it is drawn. Its lengths are in world
/// pixels on an object, and in game pixels on a camera. One filter can be in several lists.
/// </summary>
/// <example><code>
/// gem.AddFilter(new GlowFilter { Color = 0x40ffb0 });
/// Cameras.Main.Filters.Add(new BlurFilter { Strength = 3 });
/// </code></example>
public abstract class Filter
{
    /// <summary>Whether the filter is applied. Defaults to true.</summary>
    public bool Enabled { get; set; } = true;

    /// <summary>How far beyond an object the filter draws, in pixels.</summary>
    protected internal virtual float Reach => 0;

    /// <summary>How far from a pixel it may sample, which is how much of an object beyond the view it needs.</summary>
    internal virtual float SampleReach => Reach;

    /// <summary>
    /// Whether its look depends on <see cref="FilterContext.Bounds"/>, so that the parts of an object out of view must be measured.
    /// </summary>
    internal virtual bool UsesBounds => true;

    /// <summary>Whether it runs no code of the game's.</summary>
    internal bool IsBuiltIn => GetType().Assembly == typeof(Filter).Assembly && this is not (ShaderFilter or ParallelFilters);

    /// <summary>Filters a picture with the context's passes, and returns the new picture.</summary>
    protected internal abstract Texture Apply(FilterContext context, Texture picture);

    /// <summary>Throws now what would otherwise be thrown when it is drawn.</summary>
    internal virtual void Check(GameRenderer renderer)
    {
    }
}

/// <summary>The filters of an object or a camera. Each works on what the one before it has made.</summary>
public sealed class FilterList : IReadOnlyList<Filter>
{
    private readonly List<Filter> _filters = [];
    private readonly RenderDevice _device;

    internal FilterList(RenderDevice device) => _device = device;

    /// <inheritdoc/>
    public int Count => _filters.Count;

    internal bool HasEnabled => _filters.Exists(static filter => filter.Enabled);

    internal bool UsesBounds => _filters.Exists(static filter => filter is { Enabled: true, UsesBounds: true });

    internal bool AreAllBuiltIn => _filters.TrueForAll(static filter => filter.IsBuiltIn);

    internal float Reach => Total(static filter => filter.Reach);

    internal float SampleReach => Total(static filter => filter.SampleReach);

    /// <inheritdoc/>
    public Filter this[int index] => _filters[index];

    /// <summary>Adds a filter at the end of the list, and returns it.</summary>
    public T Add<T>(T filter) where T : Filter
    {
        ArgumentNullException.ThrowIfNull(filter);
        filter.Check(_device.Renderer);
        _filters.Add(filter);
        return filter;
    }

    /// <summary>Removes a filter, and returns whether it was in the list.</summary>
    public bool Remove(Filter filter) => _filters.Remove(filter);

    /// <summary>Removes all filters.</summary>
    public void Clear() => _filters.Clear();

    /// <inheritdoc/>
    public IEnumerator<Filter> GetEnumerator() => _filters.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private float Total(Func<Filter, float> lengthOf)
    {
        float total = 0;
        foreach (var filter in _filters)
            total += filter.Enabled ? lengthOf(filter) : 0;
        return total;
    }
}
