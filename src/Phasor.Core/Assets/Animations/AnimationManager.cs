using System.Runtime.CompilerServices;

namespace Phasor;

/// <summary>The game's animations, by key. They stay until they are removed, whichever scene made them.</summary>
/// <example><code>
/// Anims.Create("walk", new() { Texture = "hero", Frames = AnimationFrame.Numbers(0, 7), FrameRate = 12, Repeat = -1 });
/// hero.Play("walk");
/// </code></example>
public sealed class AnimationManager : AssetStore<Animation>
{
    private readonly TextureManager _textures;

    // The prefixes under which each texture's tags have become animations, to be made again when it is reloaded.
    private readonly ConditionalWeakTable<Texture, HashSet<string>> _prefixes = [];

    internal AnimationManager(TextureManager textures) : base("animation") => _textures = textures;

    /// <summary>Multiplies the speed of every sprite's animation. Defaults to 1.</summary>
    public double TimeScale { get; set => field = Guard.NotNegative(value); } = 1;

    /// <summary>Whether every sprite's animation is paused. Defaults to false.</summary>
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

    /// <summary>Makes an animation of each tag of an Aseprite file or atlas, with its frame times, direction and repeats.</summary>
    /// <param name="texture">The key of the atlas.</param>
    /// <param name="prefix">Goes before each tag's name to make its key, which keeps two characters' "walk" apart.</param>
    public IReadOnlyList<Animation> CreateFromAseprite(string texture, string prefix = "") => _textures[texture].Tags.Count > 0
        ? CreateFromTags(_textures[texture], prefix)
        : throw new AssetException(
            texture,
            $"Texture \"{texture}\" has no tags. Tag its frames in Aseprite and load it with Load.Aseprite; "
                + "or export it with Tags ticked, and load it with Load.Atlas.");

    /// <summary>Makes the animations of Phaser's animation JSON: a list under <c>anims</c>, or a single one.</summary>
    /// <exception cref="InvalidDataException">It is not that. The message says where.</exception>
    /// <exception cref="AssetException">It names a texture or a frame that there is not.</exception>
    public IReadOnlyList<Animation> FromJson(string json) => AnimationFile.Parse(json, _textures.Host.Limits).AddTo(this, _textures);

    internal List<Animation> CreateFromTags(Texture texture, string prefix)
    {
        _prefixes.GetOrAdd(texture, []).Add(prefix);
        return [.. texture.Tags.Select(tag => Create(prefix + tag.Name, ConfigOf(tag, texture)))];
    }

    /// <summary>Makes a reloaded texture's animations again. One that is playing goes on with the new frames.</summary>
    internal void FollowTags(Texture texture)
    {
        foreach (string prefix in _prefixes.TryGetValue(texture, out var prefixes) ? prefixes : [])
        {
            foreach (var tag in texture.Tags)
            {
                string key = prefix + tag.Name;
                if (TryGet(key, out var old) && old.Frames[0].Texture.Table != texture.Table)
                    continue;

                var fresh = Create(key, ConfigOf(tag, texture));
                if (old is not null)
                    Add(key, old.Become(fresh));
            }
        }
    }

    private static AnimationConfig ConfigOf(FrameTag tag, Texture texture)
    {
        var numbers = tag.Scattered ?? Enumerable.Range(tag.From, tag.To - tag.From + 1);
        AnimationFrame[] frames = [.. (tag.IsReversed ? numbers.Reverse() : numbers).Select(n => (AnimationFrame)texture.Frames[n])];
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
