using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>What a filter works with. Its pictures are pooled targets, which last until the filter returns.</summary>
public sealed class FilterContext
{
    // Up to this, a blur takes every texel. What is left is done in strides, which the first blur has made safe.
    private const float ExactSigma = 8;

    private readonly Batch _batch;
    private readonly TargetPool _pool;
    private readonly List<PooledTarget> _rented = [];
    private readonly Dictionary<string, Material> _materials = [];

    internal FilterContext(Batch batch, TargetPool pool)
    {
        _batch = batch;
        _pool = pool;
    }

    /// <summary>The device pixels of the object, or of the camera's viewport. They may reach off the screen.</summary>
    public Rectangle Bounds { get; private set; }

    /// <summary>
    /// The device pixels that the filter works on: <see cref="Bounds"/> and the filters' reach, as far as they are in view.
    /// </summary>
    public PixelRect Area { get; private set; }

    /// <summary>How many device pixels one of a filter's pixels covers.</summary>
    public float Scale { get; private set; }

    /// <summary>The alpha that the object or the camera has been drawn with, its parents' included.</summary>
    internal float Opacity { get; set; } = 1;

    /// <summary>
    /// Whether the filter is on a camera. Beyond its area a camera's picture goes on like its edge, and an object's is clear.
    /// </summary>
    public bool IsForCamera { get; private set; }

    /// <summary>
    /// Makes a new picture by drawing one through a shader. That is given <c>uniform vec4 uFilterBounds</c>, which is
    /// <see cref="Bounds"/> as x, y, width and height, and <c>uniform float uFilterScale</c>, if it declares them.
    /// </summary>
    public Texture Pass(Texture picture, Material material) => Pass(picture, material, repeatsEdges: IsForCamera);

    /// <summary>
    /// A filter whose reach covers all that it samples can repeat the edges: they are clear, except where the view cuts the object.
    /// </summary>
    internal Texture Pass(Texture picture, Material material, bool repeatsEdges)
    {
        material.SetIfDeclared("uFilterBounds", new Vector4(Bounds.X, Bounds.Y, Bounds.Width, Bounds.Height));
        material.SetIfDeclared("uFilterScale", Scale);
        var source = RentedAs(picture).FrameOf(Area);
        var result = _pool.Rent(picture.Bounds);
        _rented.Add(result);
        result.Dirty = Area;

        _batch.PushPooledTarget(result.Texture);
        _batch.Blend = BlendMode.Replace;
        _batch.Material = material;
        _batch.AddQuad(source, source.TexCoords, source.TexCoords, new(Color.White), repeatsEdges ? default : VertexModes.Bounded);
        _batch.Blend = BlendMode.Normal;
        _batch.Material = null;
        _batch.PopTarget();
        return result.Texture;
    }

    /// <summary>Makes a Gaussian blur of a picture.</summary>
    /// <param name="picture">What to blur.</param>
    /// <param name="sigma">The standard deviation on each axis, in the filter's pixels.</param>
    public Texture Blur(Texture picture, Vector2 sigma) =>
        Blur(Blur(picture, picture, Vector2.UnitX, sigma.X * Scale), picture, Vector2.UnitY, sigma.Y * Scale);

    /// <summary>The one material that this game's filters have for some GLSL.</summary>
    internal Material MaterialOf(string name, string code) =>
        _materials.GetValueOrDefault(name) ?? (_materials[name] = new(name, code));

    internal PooledTarget Run(FilterList filters, PooledTarget picture, Rectangle bounds, PixelRect limit, float scale, bool forCamera)
    {
        float reach = filters.Reach * scale;
        Bounds = bounds;
        Scale = scale;
        IsForCamera = forCamera;
        Area = PixelRect.Enclosing(bounds.Inflate(reach, reach)).Intersection(limit);

        for (int i = 0; i < filters.Count && !Area.IsEmpty; i++)
        {
            _rented.Clear();
            _rented.Add(picture);
            picture = filters[i].Enabled ? RentedAs(filters[i].Apply(this, picture.Texture)) : picture;
            foreach (var target in _rented)
                target.IsRented = target == picture;
        }

        return picture;
    }

    private Texture Blur(Texture picture, Texture keep, Vector2 axis, float sigma)
    {
        var material = MaterialOf("blur", FilterShaders.Blur);
        for (float done = 0; sigma * sigma - done * done > 0.02f;)
        {
            float stride = MathF.Max(1, MathF.Floor(done));
            float now = MathF.Min(MathF.Sqrt(sigma * sigma - done * done), ExactSigma * stride);
            var before = RentedAs(picture);
            material.SetUniform("uStride", axis * stride).SetUniform("uSigma", now / stride).SetUniform("uPaired", stride == 1);
            picture = Pass(picture, material, repeatsEdges: true);
            done = float.Hypot(done, now);
            before.IsRented = before.Texture == keep || !_rented.Remove(before);
        }

        return picture;
    }

    private PooledTarget RentedAs(Texture picture)
    {
        foreach (var target in _rented)
        {
            if (target.Texture == picture)
                return target;
        }

        throw new ArgumentException(
            $"\"{picture.Key}\" is neither the picture that the filter was given nor one from its passes.", nameof(picture));
    }
}
