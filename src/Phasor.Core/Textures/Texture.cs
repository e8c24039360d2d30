using System.Runtime.CompilerServices;

namespace Phasor;

/// <summary>
/// A picture that can be drawn, and the frames it is cut into. It belongs to no renderer: each makes its own copy on first
/// use, and renews it when <see cref="Version"/> changes.
/// </summary>
public sealed class Texture
{
    /// <summary>The most texels that a side can have. A driver's own limit is often lower.</summary>
    public const int MaxSide = ushort.MaxValue;

    private readonly PixelBuffer? _texels;
    private readonly List<Frame> _frames = [];
    private readonly Dictionary<string, Frame> _framesByName = [];

    private Texture(string key, int width, int height, PixelBuffer? texels)
    {
        ArgumentNullException.ThrowIfNull(key);
        (Key, Width, Height, _texels) = (key, width, height, texels);
        SlotHint = (byte)RuntimeHelpers.GetHashCode(this);
        BaseFrame = new Frame(this, "", -1, Bounds, default);
    }

    /// <summary>The name it was made under, which messages use.</summary>
    public string Key { get; }

    /// <summary>The width in texels.</summary>
    public int Width { get; }

    /// <summary>The height in texels.</summary>
    public int Height { get; }

    /// <summary>How it is sampled. In a game with <see cref="GameConfig.PixelArt"/>, textures start as nearest.</summary>
    public TextureFilter Filter { get; set; }

    /// <summary>Goes up whenever the pixels change.</summary>
    public int Version { get; private set; }

    /// <summary>Whether it is drawn into by the renderer, and so has no pixels of its own in memory.</summary>
    public bool IsRenderTarget => _texels is null;

    /// <summary>The texels row by row from the top, with colour multiplied by alpha. Empty for a render target.</summary>
    public ReadOnlySpan<Color> PremultipliedPixels => _texels is null ? default : _texels.Pixels;

    /// <summary>The frame that shows the whole texture.</summary>
    public Frame BaseFrame { get; }

    /// <summary>The frames it was cut into, in the order they were added.</summary>
    public IReadOnlyList<Frame> Frames => _frames;

    internal PixelRect Bounds => new(0, 0, Width, Height);

    /// <summary>Where a batch looks first for the slot it gave this texture.</summary>
    internal byte SlotHint { get; }

    /// <summary>A frame by number or name. With neither, the first frame, or the whole texture if it has none.</summary>
    /// <exception cref="AssetException">There is no such frame.</exception>
    public Frame this[FrameId frame] => FindFrame(frame) ?? throw new AssetException(Key, DescribeMissing(frame));

    /// <summary>Makes a texture from a copy of a picture. <see cref="TextureManager.Add(string, PixelBuffer)"/> also stores it.</summary>
    public static Texture FromPixels(string key, PixelBuffer pixels) => Adopt(key, pixels.Clone());

    /// <summary>Makes a clear texture to draw into with <see cref="Rendering.Batch.PushTarget"/>.</summary>
    public static Texture CreateRenderTarget(string key, int width, int height) =>
        new(key, Guard.InRange(width, 1, MaxSide, nameof(width)), Guard.InRange(height, 1, MaxSide, nameof(height)), null);

    /// <summary>Like the indexer, but gives null if there is no such frame.</summary>
    public Frame? FindFrame(FrameId frame) => frame switch
    {
        { Name: { } name } => _framesByName.GetValueOrDefault(name),
        { Index: null or 0 } when _frames.Count == 0 => BaseFrame,
        _ => (uint)frame.Index.GetValueOrDefault() < (uint)_frames.Count ? _frames[frame.Index.GetValueOrDefault()] : null,
    };

    /// <summary>Names a part of the texture.</summary>
    /// <param name="name">Not yet used in this texture.</param>
    /// <param name="region">The texels as they are stored, so a rotated frame's width and height are swapped.</param>
    /// <param name="layout">Whether they are trimmed or rotated.</param>
    public Frame AddFrame(string name, PixelRect region, FrameLayout layout = default)
    {
        if (!region.FitsIn(Width, Height))
            throw new ArgumentException($"Frame \"{name}\", {region}, is outside the {Width}x{Height} texture \"{Key}\".", nameof(region));

        var frame = new Frame(this, name, _frames.Count, region, layout);
        if (!_framesByName.TryAdd(name, frame))
            throw new ArgumentException($"Texture \"{Key}\" already has a frame \"{name}\".", nameof(name));
        _frames.Add(frame);
        return frame;
    }

    /// <summary>The colour of one texel, with straight alpha.</summary>
    public Color GetPixel(int x, int y) => GetTexel(x, y).Unpremultiplied();

    /// <summary>Overwrites texels with a picture whose top-left corner goes to a column and row. Live objects show the change.</summary>
    public void SetPixels(PixelBuffer pixels, int x = 0, int y = 0)
    {
        var area = new PixelRect(x, y, pixels.Width, pixels.Height);
        if (!area.FitsIn(Width, Height))
            throw new ArgumentException($"Pixels of {area} do not fit in the {Width}x{Height} texture \"{Key}\".", nameof(pixels));

        for (int row = 0; row < area.Height; row++)
            Premultiply(pixels.Pixels.Slice(row * area.Width, area.Width), Texels.Pixels.Slice((y + row) * Width + x, area.Width));
        Version++;
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Key} ({Width}x{Height})";

    /// <summary>Takes a picture over, which saves a copy of a large one.</summary>
    internal static Texture Adopt(string key, PixelBuffer pixels)
    {
        Premultiply(pixels.Pixels, pixels.Pixels);
        return AdoptPremultiplied(key, pixels);
    }

    internal static Texture AdoptPremultiplied(string key, PixelBuffer texels) => new(key, texels.Width, texels.Height, texels);

    internal Color GetTexel(int x, int y) => Texels[x, y];

    private PixelBuffer Texels =>
        _texels ?? throw new InvalidOperationException($"\"{Key}\" is a render target, so only the renderer has its pixels.");

    private static void Premultiply(ReadOnlySpan<Color> from, Span<Color> to)
    {
        for (int i = 0; i < from.Length; i++)
            to[i] = from[i].Premultiplied();
    }

    private string DescribeMissing(FrameId frame) => frame.Name is { } name
        ? $"Texture \"{Key}\" has no frame \"{name}\". Its frames: {NearNames.List(name, _framesByName.Keys)}."
        : $"Texture \"{Key}\" has no frame {frame}. Its frames are 0 to {Math.Max(0, _frames.Count - 1)}.";
}
