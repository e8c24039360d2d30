using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>One quad of a <see cref="Blitter"/>: a frame with its top-left corner at a point. It cannot be turned or scaled.</summary>
public sealed class Bob
{
    private Vector2 _position;
    private float _alpha = 1;

    internal Bob(Frame frame, Vector2 position)
    {
        Frame = frame;
        Position = position;
    }

    /// <summary>The bob's position, in pixels from its blitter's.</summary>
    public Vector2 Position { get => _position; set => _position = Guard.Finite(value); }

    /// <summary>The bob's horizontal position, in pixels from its blitter's.</summary>
    public float X { get => _position.X; set => _position.X = Guard.Finite(value); }

    /// <summary>The bob's vertical position, in pixels from its blitter's.</summary>
    public float Y { get => _position.Y; set => _position.Y = Guard.Finite(value); }

    /// <summary>The frame that the bob shows, from any texture.</summary>
    public Frame Frame { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); }

    /// <summary>The tint that multiplies the bob's colours. Defaults to white.</summary>
    public Color Tint { get; set; } = Color.White;

    /// <summary>The bob's opacity, clamped to the range 0 to 1. Defaults to 1.</summary>
    public float Alpha { get => _alpha; set => _alpha = Guard.Fraction(value, nameof(Alpha)); }

    /// <summary>Whether the bob is drawn. Defaults to true.</summary>
    public bool Visible { get; set; } = true;

    /// <summary>Whether the bob is mirrored left to right. Defaults to false.</summary>
    public bool FlipX { get; set; }

    /// <summary>Whether the bob is mirrored top to bottom. Defaults to false.</summary>
    public bool FlipY { get; set; }
}

/// <summary>A game object that draws very many plain quads, in the order they were made, for less than as many images cost.</summary>
public class Blitter : GameObject
{
    private readonly List<Bob> _bobs = [];
    private BobQuads? _quads;

    /// <summary>Makes an empty blitter. <c>Add.Blitter</c> also adds it to the scene.</summary>
    public Blitter(Scene scene, float x, float y, Texture texture) : base(scene, x, y) =>
        Texture = texture ?? throw new ArgumentNullException(nameof(texture));

    /// <summary>The texture whose frames new bobs show.</summary>
    public Texture Texture { get; }

    /// <summary>The blitter's bobs, bottom first. The span is valid until one is made or removed.</summary>
    public ReadOnlySpan<Bob> Bobs => CollectionsMarshal.AsSpan(_bobs);

    /// <summary>The rectangle around the blitter's bobs.</summary>
    public override Rectangle LocalBounds =>
        _bobs.Select(bob => new Rectangle(bob.Position, bob.Frame.Size)).DefaultIfEmpty().Aggregate((a, b) => a.Union(b));

    internal override bool HasCustomUpdate => GetType() != typeof(Blitter);

    /// <summary>Makes a bob, on top.</summary>
    public Bob Create(float x, float y, FrameId frame = default)
    {
        _bobs.Add(new(Texture[frame], new(x, y)));
        return _bobs[^1];
    }

    /// <summary>Removes a bob, and returns whether it was in the blitter.</summary>
    public bool Remove(Bob bob) => _bobs.Remove(bob);

    /// <summary>Removes the bobs that a function picks, in one pass, and returns how many they were.</summary>
    public int RemoveAll(Predicate<Bob> picks) => _bobs.RemoveAll(picks);

    /// <summary>Removes all the bobs.</summary>
    public void Clear() => _bobs.Clear();

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        if (!context.IsDiscarded)
            context.DrawQuads(_quads ??= new(_bobs), context.TransformOf(this), Alpha * context.Alpha);
    }
}
