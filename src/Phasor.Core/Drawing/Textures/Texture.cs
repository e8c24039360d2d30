using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Phasor;

/// <summary>
/// A picture that can be drawn, and the frames it is cut into. It belongs to no renderer: each makes its own copy on first
/// use, and renews it when <see cref="Version"/> changes.
/// </summary>
public sealed class Texture
{
    /// <summary>The most texels that a side can have. A driver's own limit is often lower.</summary>
    public const int MaxSide = PixelBuffer.MaxSide;

    private const int BandRows = 16;
    private const int TexelsPerStep = 32_768;

    private PixelBuffer? _texels;
    private MemoryPressure? _pressure;
    private Mipmap? _mipmap;

    // For each band of rows, the version that last changed it.
    private int[]? _bandVersions;

    private Texture(string key, int width, int height, PixelBuffer? texels, Texture? pageOf = null)
    {
        ArgumentNullException.ThrowIfNull(key);
        Key = key;
        Width = width;
        Height = height;
        _texels = texels;
        Table = pageOf?.Table ?? new();
        Table.Pages.Add(this);
        SlotHint = (byte)RuntimeHelpers.GetHashCode(this);
        BaseFrame = new Frame(this, "", -1, Bounds, default);
    }

    /// <summary>The name the texture was made under, which messages use.</summary>
    public string Key { get; }

    /// <summary>The texture's width in texels.</summary>
    public int Width { get; private set; }

    /// <summary>The texture's height in texels.</summary>
    public int Height { get; private set; }

    /// <summary>How the texture is sampled. In a game with <see cref="GameConfig.PixelArt"/>, textures start as nearest.</summary>
    public TextureFilter Filter { get => Table.Filter; set => Table.Filter = value; }

    /// <summary>
    /// Whether the texture is drawn from mipmaps below half its size, if it is smooth and the game has them. Defaults to true.
    /// </summary>
    public bool UsesMipmaps { get => Table.UsesMipmaps; set => Table.UsesMipmaps = value; }

    /// <summary>How many mipmaps the texture can be drawn from as it is now. A render target has none.</summary>
    public int MipmapCount => UsesMipmaps && Filter == TextureFilter.Linear && !IsRenderTarget
        ? Math.Max(0, BitOperations.Log2((uint)Math.Min(Width, Height)) - 1)
        : 0;

    /// <summary>
    /// The way the texture's surface faces where it is lit: a texture of the same size, whose red is right, green up and blue towards the
    /// viewer.
    /// </summary>
    public Texture? NormalMap
    {
        get;
        set => field = value is not null && FindNormalMapProblem(value.Key, value.Width, value.Height) is { } problem
            ? throw new ArgumentException(problem, nameof(value))
            : value;
    }

    /// <summary>A number that goes up whenever the texture's pixels change.</summary>
    public int Version { get; private set; }

    /// <summary>Whether the texture is drawn into by the renderer, and so has no pixels of its own in memory.</summary>
    public bool IsRenderTarget => _texels is null;

    /// <summary>The texels row by row from the top, with colour multiplied by alpha. Empty for a render target.</summary>
    public ReadOnlySpan<Color> PremultipliedPixels => _texels is null ? default : _texels.Pixels;

    /// <summary>The frame that shows the whole texture.</summary>
    public Frame BaseFrame { get; }

    /// <summary>
    /// The frames the texture was cut into, in the order they were added. In an atlas of several pages, those of them all.
    /// </summary>
    public IReadOnlyList<Frame> Frames => Table.Frames;

    /// <summary>The named runs of the texture's frames that its atlas has.</summary>
    public IReadOnlyList<FrameTag> Tags => Table.Tags;

    internal FrameTable Table { get; }

    /// <summary>The batch that has commands with it which are not yet drawn, and so must be flushed before it changes.</summary>
    internal Rendering.Batch? PendingIn { get; set; }

    internal PixelRect Bounds => new(0, 0, Width, Height);

    /// <summary>Where a batch looks first for the slot it gave this texture.</summary>
    internal byte SlotHint { get; }

    /// <summary>A frame by number or name. With neither, the first frame, or the whole texture if it has none.</summary>
    /// <exception cref="AssetException">There is no such frame.</exception>
    public Frame this[FrameId frame] => FindFrame(frame) ?? throw new AssetException(Key, DescribeMissing(frame));

    /// <summary>Makes a texture from a copy of a picture. <see cref="TextureManager.Add(string, PixelBuffer)"/> also stores it.</summary>
    public static Texture FromPixels(string key, PixelBuffer pixels) => Adopt(key, pixels.Clone());

    /// <summary>
    /// Makes a texture in the steps of a reader's <c>ReadInSteps</c>: it yields null after each, and the texture at the end. It takes the
    /// picture over without a copy, so do not use that again.
    /// </summary>
    public static IEnumerable<Texture?> AdoptInSteps(string key, PixelBuffer pixels) =>
        AdoptInSteps(key, pixels ?? throw new ArgumentNullException(nameof(pixels)), null);

    /// <summary>Makes a transparent texture, to fill with <see cref="SetPixels"/> or <see cref="SetTexels"/>.</summary>
    public static Texture CreateBlank(string key, int width, int height) => AdoptPremultiplied(key, new(width, height));

    /// <summary>Makes a transparent texture to draw into with <see cref="Rendering.Batch.PushTarget(Texture)"/>.</summary>
    public static Texture CreateRenderTarget(string key, int width, int height) =>
        new(key, Guard.InRange(width, 1, MaxSide, nameof(width)), Guard.InRange(height, 1, MaxSide, nameof(height)), null);

    /// <summary>Finds a frame by number or name as the indexer does, but gives null if there is no such frame.</summary>
    public Frame? FindFrame(FrameId frame) => frame switch
    {
        { Name: { } name } => Table.ByName.GetValueOrDefault(name) ?? Table.Slices.GetValueOrDefault(name),
        { Index: null or 0 } when Table.Frames.Count == 0 => BaseFrame,
        _ => (uint)frame.Index.GetValueOrDefault() < (uint)Table.Frames.Count ? Table.Frames[frame.Index.GetValueOrDefault()] : null,
    };

    /// <summary>Names a part of the texture.</summary>
    /// <param name="name">Not yet used in this texture.</param>
    /// <param name="region">The texels as they are stored, so a rotated frame's width and height are swapped.</param>
    /// <param name="layout">Whether they are trimmed or rotated.</param>
    public Frame AddFrame(string name, PixelRect region, FrameLayout layout = default)
    {
        if (!region.FitsIn(Width, Height))
            throw new ArgumentException($"Frame \"{name}\", {region}, is outside the {Width}x{Height} texture \"{Key}\".", nameof(region));

        var frame = new Frame(this, name, Table.Frames.Count, region, layout);
        if (!Table.ByName.TryAdd(name, frame))
            throw new ArgumentException($"Texture \"{Key}\" already has a frame \"{name}\".", nameof(name));
        Table.Frames.Add(frame);
        return frame;
    }

    /// <summary>The colour of one texel, with straight alpha.</summary>
    public Color GetPixel(int x, int y) => GetTexel(x, y).Unpremultiplied();

    /// <summary>Overwrites texels with a picture whose top-left corner goes to a column and row. Live objects show the change.</summary>
    public void SetPixels(PixelBuffer pixels, int x = 0, int y = 0)
    {
        var area = new PixelRect(x, y, pixels.Width, pixels.Height);
        BeginChange(area);

        for (int row = 0; row < area.Height; row++)
            Premultiply(pixels.Pixels.Slice(row * area.Width, area.Width), Texels.Pixels.Slice((y + row) * Width + x, area.Width));
        NoteChange(area);
    }

    /// <summary>Overwrites an area's texels, row by row, exactly as they are given: premultiplied colours, or data for a shader.</summary>
    public void SetTexels(PixelRect area, ReadOnlySpan<Color> texels)
    {
        if (texels.Length != area.Width * area.Height || texels.IsEmpty)
            throw new ArgumentException($"{texels.Length} texels do not fill {area}.", nameof(texels));

        BeginChange(area);
        for (int row = 0; row < area.Height; row++)
            texels.Slice(row * area.Width, area.Width).CopyTo(Texels.Pixels[((area.Y + row) * Width + area.X)..]);
        NoteChange(area);
    }

    /// <summary>The rows that have changed since a <see cref="Version"/>, so that a renderer need not copy the others again.</summary>
    public PixelRect GetChangedRows(int sinceVersion)
    {
        ReadOnlySpan<int> bands = _bandVersions;
        int first = bands.IndexOfAnyExceptInRange(0, sinceVersion);
        int last = bands.LastIndexOfAnyExceptInRange(0, sinceVersion);
        return first < 0 ? default : new PixelRect(0, first * BandRows, Width, (last + 1 - first) * BandRows).Intersection(Bounds);
    }

    /// <summary>
    /// For a renderer: a copy in which each texel is the mean of a square of 2 to the power of a level. What is left over at the right
    /// and the bottom is dropped. It is made on first use, and brought up to date by each call.
    /// </summary>
    public Texture GetMipmap(int level)
    {
        if (Guard.InRange(level, 0, MipmapCount, nameof(level)) == 0)
            return this;
        _mipmap ??= new(this);
        return _mipmap.Update().GetMipmap(level - 1);
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Key} ({Width}x{Height})";

    /// <summary>Takes a picture over, which saves a copy of a large one.</summary>
    internal static Texture Adopt(string key, PixelBuffer pixels, Texture? pageOf = null)
    {
        Premultiply(pixels.Pixels, pixels.Pixels);
        return new(key, pixels.Width, pixels.Height, pixels, pageOf);
    }

    internal static IEnumerable<Texture?> AdoptInSteps(string key, PixelBuffer pixels, Texture? pageOf)
    {
        for (int done = 0; done < pixels.Pixels.Length; done += TexelsPerStep)
        {
            yield return null;
            var part = pixels.Pixels.Slice(done, Math.Min(TexelsPerStep, pixels.Pixels.Length - done));
            Premultiply(part, part);
        }

        yield return new(key, pixels.Width, pixels.Height, pixels, pageOf);
    }

    internal static Texture AdoptPremultiplied(string key, PixelBuffer texels) => new(key, texels.Width, texels.Height, texels);

    /// <summary>Takes over the pixels, the size and the normal map of a texture that is used no further.</summary>
    internal void TakePixels(Texture fresh)
    {
        var normals = fresh.NormalMap ?? (fresh.Bounds == Bounds ? NormalMap : null);
        _texels = fresh._texels;
        Width = fresh.Width;
        Height = fresh.Height;
        _bandVersions = null;
        _mipmap = null;
        NormalMap = normals;
        BaseFrame.Reshape(Bounds, default);
        NoteChange(Bounds);
    }

    /// <summary>Tells the garbage collector of the video memory that this keeps, so that it is collected in time.</summary>
    internal void CountAgainstHeap() => _pressure ??= new(4L * Width * Height);

    /// <summary>Gives a render target another size. A renderer then starts on a clear one.</summary>
    internal void Resize(int width, int height)
    {
        if ((width, height) == (Width, Height))
            return;

        PendingIn?.Flush();
        Width = width;
        Height = height;
        NormalMap = null;
        BaseFrame.Reshape(Bounds, default);
    }

    internal string? FindNormalMapProblem(string name, int width, int height) => (width, height) == (Width, Height)
        ? null
        : $"The normal map \"{name}\" is {width}x{height}, and its image is {Width}x{Height}. They must have the same size.";

    /// <summary>Overwrites texels with white of these opacities.</summary>
    internal void SetCoverage(PixelRect area, ReadOnlySpan<byte> coverage)
    {
        for (int row = 0; row < area.Height; row++)
        {
            var texels = Texels.Pixels.Slice((area.Y + row) * Width + area.X, area.Width);
            var alphas = coverage[(row * area.Width)..];
            for (int x = 0; x < texels.Length; x++)
                texels[x] = new(alphas[x], alphas[x], alphas[x], alphas[x]);
        }

        NoteChange(area);
    }

    internal void SetPremultiplied(PixelRect area, ReadOnlySpan<Color> colors)
    {
        for (int row = 0; row < area.Height; row++)
            colors.Slice(row * area.Width, area.Width).CopyTo(Texels.Pixels[((area.Y + row) * Width + area.X)..]);
        NoteChange(area);
    }

    internal Color GetTexel(int x, int y) => Texels[x, y];

    private PixelBuffer Texels =>
        _texels ?? throw new InvalidOperationException($"\"{Key}\" is a render target, so only the renderer has its pixels.");

    private static void Premultiply(ReadOnlySpan<Color> from, Span<Color> to)
    {
        // Most pixels are solid or clear, and those are taken four at a time.
        var source = MemoryMarshal.Cast<Color, Vector128<int>>(from);
        var target = MemoryMarshal.Cast<Color, Vector128<int>>(to);
        for (int block = 0; block < source.Length; block++)
        {
            var alphas = source[block] >> 24;
            var isSolid = Vector128.Equals(alphas, Vector128<int>.AllBitsSet);
            if ((isSolid | Vector128.Equals(alphas, Vector128<int>.Zero)).ExtractMostSignificantBits() == 0b1111)
            {
                target[block] = source[block] & isSolid;
                continue;
            }

            for (int i = 4 * block; i < 4 * block + 4; i++)
                to[i] = from[i].Premultiplied();
        }

        for (int i = 4 * source.Length; i < from.Length; i++)
            to[i] = from[i].Premultiplied();
    }

    private void BeginChange(PixelRect area)
    {
        if (!area.FitsIn(Width, Height))
            throw new ArgumentException($"Pixels of {area} do not fit in the {Width}x{Height} texture \"{Key}\".", nameof(area));
        PendingIn?.Flush();
    }

    private void NoteChange(PixelRect area)
    {
        _bandVersions ??= new int[(Height + BandRows - 1) / BandRows];
        _bandVersions.AsSpan((area.Y / BandRows)..((area.Bottom - 1) / BandRows + 1)).Fill(++Version);
    }

    private string DescribeMissing(FrameId frame) => frame.Name is { } name
        ? $"Texture \"{Key}\" has no frame \"{name}\". Its frames: {NearNames.List(name, Table.Slices.Keys.Union(Table.ByName.Keys))}."
        : $"Texture \"{Key}\" has no frame {frame}. Its frames are 0 to {Math.Max(0, Table.Frames.Count - 1)}.";
}
