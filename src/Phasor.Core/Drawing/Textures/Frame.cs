using System.Numerics;
using System.Runtime.Intrinsics;
using Phasor.Geometry;
using Phasor.Rendering;
using Phasor.Tweens;

namespace Phasor;

/// <summary>A named part of a texture. Sampling never reaches past it, so sheets need no padding.</summary>
public sealed class Frame
{
    private (Texture Texture, int SourceVersion)? _untrimmedCopy;
    private Quad _corners;
    private Quad _texCoords;

    internal Frame(Texture texture, string name, int index, PixelRect region, FrameLayout layout)
    {
        Texture = texture;
        Name = name;
        Index = index;
        Reshape(region, layout);
    }

    /// <summary>The texture that holds the frame.</summary>
    public Texture Texture { get; private set; }

    /// <summary>The frame's name in the texture. A sprite sheet's frames are named by their numbers.</summary>
    public string Name { get; }

    /// <summary>The frame's place in <see cref="Texture.Frames"/>, or -1 for the frame of the whole texture.</summary>
    public int Index { get; }

    /// <summary>The texels that the frame takes up in the texture, as they are stored.</summary>
    public PixelRect Region { get; private set; }

    /// <summary>Whether the frame is stored trimmed or rotated.</summary>
    public FrameLayout Layout { get; private set; }

    /// <summary>The frame's upright, untrimmed size in pixels.</summary>
    public Vector2 Size { get; private set; }

    /// <summary>The frame's upright, untrimmed width in pixels.</summary>
    public int Width => (int)Size.X;

    /// <summary>The frame's upright, untrimmed height in pixels.</summary>
    public int Height => (int)Size.Y;

    /// <summary>The part of the untrimmed picture that has texels.</summary>
    internal Rectangle Content { get; private set; }

    internal bool IsTrimmed => Content != new Rectangle(default, Size);

    /// <summary>Goes up whenever it is moved within its texture, so that what was cut from it can be cut again.</summary>
    internal int Version { get; private set; }

    // The next five are worked out once, because every sprite needs them in every frame.
    internal ref readonly Quad Corners => ref _corners;

    internal Quad PivotedCorners { get; private set; }

    internal ref readonly Quad TexCoords => ref _texCoords;

    internal DrawFeatures Features { get; private set; }

    internal Vector128<uint> VertexTail { get; private set; }

    /// <summary>Lets a tween switch to a frame of any texture.</summary>
    public static implicit operator TweenValue(Frame frame) => TweenValue.Switch(frame);

    /// <summary>The colour at a column and row of the upright, untrimmed picture; transparent outside it.</summary>
    public Color GetPixel(int x, int y) => GetTexel(Texture, x, y).Unpremultiplied();

    /// <summary>Where a point of the upright, untrimmed picture lies in the texture, in texels.</summary>
    public Vector2 ToTexture(Vector2 point)
    {
        point -= Content.TopLeft;
        return Layout.Rotated ? new(Region.Right - point.Y, Region.Y + point.X) : new(Region.X + point.X, Region.Y + point.Y);
    }

    /// <summary>Makes a frame of part of this frame's upright, untrimmed picture. The texture does not list it.</summary>
    public Frame GetPart(PixelRect part) => (part.FitsIn(Width, Height) ? Part(part) : null)
        ?? throw new ArgumentException($"{part} is no part of the {Width}x{Height} frame \"{this}\".", nameof(part));

    /// <inheritdoc/>
    public override string ToString() => Index < 0 ? Texture.Key : $"{Texture.Key}/{Name}";

    internal void MoveTo(Texture page, PixelRect region, FrameLayout layout)
    {
        Texture = page;
        Reshape(region, layout);
    }

    /// <summary>Moves it within its texture. Whatever shows it follows.</summary>
    internal Frame Reshape(PixelRect region, FrameLayout layout)
    {
        Region = region;
        Layout = layout;
        Version++;
        _untrimmedCopy = null;
        var (width, height) = layout.Rotated ? (region.Height, region.Width) : (region.Width, region.Height);
        var untrimmed = layout.Untrimmed ?? new(0, 0, width, height);
        Size = new(untrimmed.Width, untrimmed.Height);
        Content = new(untrimmed.X, untrimmed.Y, width, height);
        _corners = Quad.Of(Content);
        PivotedCorners = Corners - VectorLanes.Twice((layout.Pivot ?? new(0.5f)) * Size);
        _texCoords = TexCoordsOf(Content);
        Features = region == Texture.Bounds ? DrawFeatures.None : DrawFeatures.ClampToFrame;
        VertexTail = BatchVertex.TailFor(region, layout.Rotated);
        return this;
    }

    internal Quad TexCoordsOf(Rectangle part) =>
        new(ToTexture(part.TopLeft), ToTexture(part.TopRight), ToTexture(part.BottomLeft), ToTexture(part.BottomRight));

    /// <summary>The frame's corners when its untrimmed picture is stretched over an area.</summary>
    internal Quad Fit(Rectangle area) => Corners * VectorLanes.Twice(area.Size / Size) + VectorLanes.Twice(area.TopLeft);

    /// <summary>A frame of a part that lies within it; null if that part is empty.</summary>
    internal Frame? Part(PixelRect part)
    {
        if (part.IsEmpty || IsTrimmed)
            return part.IsEmpty ? null : ForTiling().Part(part);
        var stored = Rectangle.FromPoints(ToTexture(new(part.X, part.Y)), ToTexture(new(part.Right, part.Bottom)));
        return new(Texture, Name, Index, PixelRect.Around(stored), new() { Rotated = Layout.Rotated });
    }

    /// <summary>A frame with the same picture that can be repeated: a trimmed one has to get its clear edges back.</summary>
    internal Frame ForTiling()
    {
        if (!IsTrimmed)
            return this;

        if (_untrimmedCopy is not { } copy || copy.SourceVersion != Texture.Version)
        {
            _untrimmedCopy = copy = (UntrimmedCopyOf(Texture), Texture.Version);
            copy.Texture.NormalMap = Texture.NormalMap is { } normals ? UntrimmedCopyOf(normals) : null;
        }

        copy.Texture.Filter = Texture.Filter;
        return copy.Texture.BaseFrame;
    }

    private Texture UntrimmedCopyOf(Texture source) =>
        Texture.AdoptPremultiplied(ToString(), PixelBuffer.Generate(Width, Height, (x, y) => GetTexel(source, x, y)));

    private Color GetTexel(Texture source, int x, int y)
    {
        var center = new Vector2(x + 0.5f, y + 0.5f);
        if (!Content.Contains(center))
            return default;

        var texel = ToTexture(center);
        return source.GetTexel((int)texel.X, (int)texel.Y);
    }
}
