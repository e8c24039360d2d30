using System.Numerics;
using Phasor.Tweens;

namespace Phasor;

/// <summary>A number of a <see cref="GpuSprite"/>: a fixed one, or one that the GPU eases between two values.</summary>
/// <param name="From">The value at the start.</param>
/// <param name="To">The value after the duration.</param>
/// <param name="Duration">The whole milliseconds of one way, up to an hour. With 0, the value stays at the first.</param>
public readonly record struct GpuMotion(float From, float To, int Duration)
{
    /// <summary>The motion's easing function. A layer can have up to 64 different eases. Defaults to null, which is linear.</summary>
    public Ease? Ease { get; init; }

    /// <summary>Whether the value goes back after each way, where it would otherwise jump back. Defaults to false.</summary>
    public bool Yoyo { get; init; }

    /// <summary>Whether the motion plays once and then holds, where it would otherwise loop for ever. Defaults to false.</summary>
    public bool Once { get; init; }

    /// <summary>
    /// When the motion begins, in milliseconds of <see cref="SpriteGpuLayer.Time"/>. For a loop that is its phase. Defaults to 0.
    /// </summary>
    public int StartTime { get; init; }

    /// <summary>Converts a number to a motion that does not change.</summary>
    public static implicit operator GpuMotion(float value) => new(value, value, 0);

    internal static double TimeInLoop(double time, double period) => time - Math.Floor(time / period) * period;
}

/// <summary>One member of a <see cref="SpriteGpuLayer"/>. It is a value: to change a member, put a changed copy in its place.</summary>
public readonly record struct GpuSprite()
{
    /// <summary>The horizontal position of the member's origin, in its layer's pixels. Defaults to 0.</summary>
    public GpuMotion X { get; init; }

    /// <summary>The vertical position of the member's origin, in its layer's pixels. Defaults to 0.</summary>
    public GpuMotion Y { get; init; }

    /// <summary>The member's rotation about its origin, in radians clockwise. Defaults to 0.</summary>
    public GpuMotion Rotation { get; init; }

    /// <summary>The member's horizontal scale; a negative one mirrors it. Defaults to 1.</summary>
    public GpuMotion ScaleX { get; init; } = 1;

    /// <summary>The member's vertical scale. Defaults to 1.</summary>
    public GpuMotion ScaleY { get; init; } = 1;

    /// <summary>The member's opacity, from 0 to 1. Defaults to 1.</summary>
    public GpuMotion Alpha { get; init; } = 1;

    /// <summary>The point that sits at the member's position, as a fraction of its frame's size. Defaults to the middle.</summary>
    public Vector2 Origin { get; init; } = new(0.5f);

    /// <summary>How far the member moves with the camera, for parallax. It multiplies its layer's. Defaults to 1.</summary>
    public Vector2 ScrollFactor { get; init; } = Vector2.One;

    /// <summary>The colour that multiplies the member's own. Defaults to white.</summary>
    public Color Tint { get; init; } = Color.White;

    /// <summary>The frame of the layer's texture that the member shows, unless it has an animation. Defaults to the first.</summary>
    public FrameId Frame { get; init; }

    /// <summary>The key of an animation of the layer's texture, which loops for ever. Defaults to null.</summary>
    public string? Animation { get; init; }

    /// <summary>When the animation shows its first frame, in milliseconds of <see cref="SpriteGpuLayer.Time"/>. Defaults to 0.</summary>
    public int AnimationStartTime { get; init; }
}
