namespace Phasor;

/// <summary>The game's animations, by key. They stay until they are removed, whichever scene made them.</summary>
public sealed class AnimationManager : AssetStore<Animation>
{
    private readonly TextureManager _textures;

    internal AnimationManager(TextureManager textures) : base("animation") => _textures = textures;

    /// <summary>Multiplies the speed of every sprite's animation. Defaults to 1.</summary>
    public double TimeScale { get; set => field = Guard.NotNegative(value); } = 1;

    /// <summary>Whether every sprite's animation is held.</summary>
    public bool IsPaused { get; set; }

    /// <summary>Makes an animation, in place of any that had its key.</summary>
    /// <exception cref="AssetException">It names a texture or a frame that there is not.</exception>
    public Animation Create(string key, AnimationConfig config)
    {
        ArgumentNullException.ThrowIfNull(config);
        try
        {
            var steps = config.Frames ?? AnimationFrame.Numbers(0, Math.Max(0, TextureOf(config.Texture).Frames.Count - 1));
            if (steps.Count == 0)
                throw new ArgumentException($"Animation \"{key}\" has no frames.", nameof(config));

            Frame[] frames = [.. steps.Select(step => step.Given ?? TextureOf(step.Texture ?? config.Texture)[step.Frame])];

            // The times that an atlas gives count only where the animation does not set a rate of its own.
            double?[] times =
            [
                .. steps.Zip(
                    frames,
                    (step, frame) =>
                        step.Duration is { } time
                            ? Guard.NotNegative(time, "Duration")
                            : config.FrameRate is null ? frame.Layout.Duration : null),
            ];
            return Add(key, new Animation(key, frames, times, config));
        }
        catch (AssetException e)
        {
            throw new AssetException(key, $"Cannot make animation \"{key}\". {e.Message}", e);
        }

        Texture TextureOf(string? texture) => texture is not null
            ? _textures[texture]
            : throw new ArgumentException($"Animation \"{key}\" needs a Texture to find its frames in.", nameof(config));
    }

    /// <summary>Makes an animation of each tag of an Aseprite atlas, with its frame times, direction and repeats.</summary>
    /// <param name="texture">The key of the atlas.</param>
    /// <param name="prefix">Goes before each tag's name to make its key, which keeps two characters' "walk" apart.</param>
    public IReadOnlyList<Animation> CreateFromAseprite(string texture, string prefix = "") => _textures[texture].Tags is { Count: > 0 } tags
        ? [.. tags.Select(tag => Create(prefix + tag.Name, ConfigOf(tag) with { Texture = texture }))]
        : throw new AssetException(
            texture, $"Texture \"{texture}\" has no tags. Export it from Aseprite with Tags ticked, and load it with Load.Atlas.");

    private static AnimationConfig ConfigOf(FrameTag tag)
    {
        var numbers = tag.Scattered ?? Enumerable.Range(tag.From, tag.To - tag.From + 1);
        AnimationFrame[] frames = [.. (tag.IsReversed ? numbers.Reverse() : numbers).SelectMany(n => AnimationFrame.Numbers(n, n))];
        if (!tag.IsPingPong)
            return new() { Frames = frames, Repeat = tag.Plays - 1 ?? -1 };

        // Each way counts as a play. An odd number ends at the far end, which a yoyo cannot, so those ways are written out.
        if (tag.Plays is null || tag.Plays % 2 == 0 || tag.Plays > 1000)
            return new() { Frames = frames, Yoyo = true, Repeat = tag.Plays / 2 - 1 ?? -1 };
        return new()
        {
            Frames =
            [
                frames[0],
                .. Enumerable.Range(0, tag.Plays.Value).SelectMany(way => (way % 2 == 0 ? frames : Enumerable.Reverse(frames)).Skip(1)),
            ],
        };
    }
}
