using System.Numerics;
using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// A static sprite layer: up to four million sprites of one texture that live in the GPU's memory and are moved and animated there, so
/// that they cost the CPU nothing in a frame. It suits grass, stars, snow and distant crowds. Its members have no input or physics.
/// </summary>
public class SpriteGpuLayer : GameObject
{
    /// <summary>The most members that a layer can have.</summary>
    public const int MaxCount = 4_000_000;

    private readonly SpriteTable _table;
    private readonly SpriteBuffer _buffer;

    /// <summary>Makes an empty layer. <c>Add.SpriteGpuLayer</c> also adds it to the scene.</summary>
    /// <param name="scene">The layer's scene.</param>
    /// <param name="texture">The texture that all of its members show frames of.</param>
    /// <param name="capacity">How many members to make room for. The layer grows beyond that if need be.</param>
    public SpriteGpuLayer(Scene scene, Texture texture, int capacity = 0) : base(scene)
    {
        Texture = texture ?? throw new ArgumentNullException(nameof(texture));
        _table = new(texture);
        _buffer = new(texture);
        _buffer.Reserve(Guard.InRange(capacity, 0, MaxCount, nameof(capacity)));
    }

    /// <summary>The texture that all of the layer's members show frames of.</summary>
    public Texture Texture { get; }

    /// <summary>The number of members in the layer.</summary>
    public int Count => _buffer.Count;

    /// <summary>The clock of the members' motions, in milliseconds. It follows the scene's time while the layer is active.</summary>
    public double Time { get; set => field = Guard.NotNegative(value); }

    /// <summary>A member, by its place in the drawing order. Replacing one copies only a little to the GPU.</summary>
    public GpuSprite this[int index]
    {
        get => Unpack(_buffer.Sprites[Guard.InRange(index, 0, Count - 1, nameof(index))]);
        set => _buffer.Set(Guard.InRange(index, 0, Count - 1, nameof(index)), Pack(value));
    }

    // The shader's clock has 32 bits.
    private double WrappedTime => Time % int.MaxValue;

    /// <summary>Adds a member on top, and returns its index.</summary>
    /// <exception cref="AssetException">There is no such frame or animation.</exception>
    public int AddMember(in GpuSprite member)
    {
        if (Count == MaxCount)
            throw new InvalidOperationException($"A layer can have {MaxCount} members. Add another layer.");

        var packed = Pack(member);
        if (_buffer.Bytes.Length == Count * SpriteBuffer.Stride)
            _buffer.Reserve(Math.Clamp(2 * Count, 16, MaxCount));
        _buffer.Set(Count, packed);
        return Count - 1;
    }

    /// <summary>Removes members. Those after them move down, and are copied to the GPU again.</summary>
    public void RemoveMembers(int index, int count = 1)
    {
        Guard.InRange(count, 0, Count - Guard.InRange(index, 0, Count, nameof(index)), nameof(count));
        for (int i = index; count > 0 && i + count < Count; i++)
            _buffer.Set(i, _buffer.Sprites[i + count]);
        _buffer.Truncate(Count - count);
    }

    /// <summary>Removes all the members.</summary>
    public void Clear() => _buffer.Truncate(0);

    /// <summary>Where a member's origin is now, in the layer's pixels.</summary>
    public Vector2 GetPositionOf(int index)
    {
        ref readonly var sprite = ref _buffer.Sprites[Guard.InRange(index, 0, Count - 1, nameof(index))];
        return new(ValueOf(sprite.X), ValueOf(sprite.Y));
    }

    /// <inheritdoc/>
    protected internal override void PreUpdate(GameTime time) => Time += time.Delta;

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        if (context.IsDiscarded || Count == 0)
            return;

        var toDevice = context.TransformOf(this);
        var (perX, perY) = context.ScrollInDevice(this);
        float alpha = Alpha * context.Alpha;
        if (!context.Batch.CanAddSprites)
        {
            DrawAsQuads(context, toDevice, perX, perY, alpha);
            return;
        }

        float nudge = !context.RoundsPixels || !PixelSnap.IsUpright(toDevice) ? -1
            : Texture.Filter == TextureFilter.Nearest ? PixelSnap.TexelTieBreak
            : 0;
        int whole = (int)WrappedTime;
        _buffer.Table = _table.GetTexture(Scene.Game.Assets.Reloads);
        context.Batch.AddSprites(_buffer, Texture, new(
            new(toDevice.M11, toDevice.M12, toDevice.M21, toDevice.M22),
            new(toDevice.M31, toDevice.M32, perX.X, perX.Y),
            new(perY, alpha, nudge),
            new(whole >> 16, whole & 0xFFFF, (float)(WrappedTime - whole), 0)));
    }

    // For a renderer with no shaders, and for what the shader's path cannot do.
    private void DrawAsQuads(DrawContext context, Matrix3x2 toDevice, Vector2 perX, Vector2 perY, float alpha)
    {
        var placement = new QuadTransform(toDevice);
        foreach (ref readonly var sprite in _buffer.Sprites)
        {
            var frame = _table.FrameAt(sprite.Frames, GpuMotion.TimeInLoop(WrappedTime - sprite.AnimationStart, sprite.AnimationLength));
            var scale = VectorLanes.Twice(new(ValueOf(sprite.ScaleX), ValueOf(sprite.ScaleY)));
            var quad = Rotations.Rotate((frame.Corners - VectorLanes.Twice(sprite.Origin * frame.Size)) * scale, ValueOf(sprite.Rotation));
            var parallax = perX * (1 - sprite.ScrollFactor.X) + perY * (1 - sprite.ScrollFactor.Y);
            quad = placement.Apply(quad + VectorLanes.Twice(new(ValueOf(sprite.X), ValueOf(sprite.Y)))) + VectorLanes.Twice(parallax);
            quad = context.Snap(quad, frame);
            if (context.Shows(quad))
                context.Batch.AddQuad(frame, quad, sprite.Tint.Faded(Math.Clamp(ValueOf(sprite.Alpha), 0, 1) * alpha));
        }
    }

    private float ValueOf(in PackedMotion motion)
    {
        double duration = motion.Timing & PackedMotion.MaxDuration;
        if (duration == 0)
            return motion.From;

        double period = (motion.Timing & PackedMotion.Yoyo) != 0 ? 2 * duration : duration;
        double time = WrappedTime - motion.Start;
        time = (motion.Timing & PackedMotion.Once) != 0 ? Math.Clamp(time, 0, period) : GpuMotion.TimeInLoop(time, period);
        float share = _table.EaseAt(motion.Timing >> PackedMotion.EaseShift).Apply((float)(1 - Math.Abs(1 - time / duration)));
        return motion.From + (motion.To - motion.From) * share;
    }

    private PackedSprite Pack(in GpuSprite member)
    {
        var (frames, length) = member.Animation is { } key ? _table.RunOf(Scene.Anims[key]) : _table.RunOf(Texture[member.Frame]);
        return new()
        {
            X = Pack(member.X, nameof(member.X)),
            Y = Pack(member.Y, nameof(member.Y)),
            Rotation = Pack(member.Rotation, nameof(member.Rotation)),
            ScaleX = Pack(member.ScaleX, nameof(member.ScaleX)),
            ScaleY = Pack(member.ScaleY, nameof(member.ScaleY)),
            Alpha = Pack(member.Alpha, nameof(member.Alpha)),
            Origin = Guard.Finite(member.Origin, nameof(member.Origin)),
            ScrollFactor = Guard.Finite(member.ScrollFactor, nameof(member.ScrollFactor)),
            Tint = member.Tint,
            Frames = frames,
            AnimationLength = length,
            AnimationStart = member.AnimationStartTime,
        };
    }

    private PackedMotion Pack(in GpuMotion motion, string name)
    {
        uint timing = (uint)Guard.InRange(motion.Duration, 0, 3_600_000, nameof(motion.Duration))
            | (motion.Yoyo ? PackedMotion.Yoyo : 0)
            | (motion.Once ? PackedMotion.Once : 0)
            | _table.RowOf(motion.Ease) << PackedMotion.EaseShift;
        return new(Guard.Finite(motion.From, name), Guard.Finite(motion.To, name), timing, motion.StartTime);
    }

    private GpuSprite Unpack(in PackedSprite sprite)
    {
        var animation = _table.AnimationOf(sprite.Frames);
        var frame = _table.FrameAt(sprite.Frames, 0);
        return new()
        {
            X = Unpack(sprite.X),
            Y = Unpack(sprite.Y),
            Rotation = Unpack(sprite.Rotation),
            ScaleX = Unpack(sprite.ScaleX),
            ScaleY = Unpack(sprite.ScaleY),
            Alpha = Unpack(sprite.Alpha),
            Origin = sprite.Origin,
            ScrollFactor = sprite.ScrollFactor,
            Tint = sprite.Tint,
            Frame = animation is not null || frame == Texture[default] ? default(FrameId) : frame.Name,
            Animation = animation?.Key,
            AnimationStartTime = sprite.AnimationStart,
        };
    }

    private GpuMotion Unpack(in PackedMotion motion) => new(motion.From, motion.To, (int)(motion.Timing & PackedMotion.MaxDuration))
    {
        Ease = motion.Timing >> PackedMotion.EaseShift == 0 ? null : _table.EaseAt(motion.Timing >> PackedMotion.EaseShift),
        Yoyo = (motion.Timing & PackedMotion.Yoyo) != 0,
        Once = (motion.Timing & PackedMotion.Once) != 0,
        StartTime = motion.Start,
    };
}
