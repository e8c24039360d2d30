using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>A picture of noise, as for clouds, fog or a map. It is worked out on the CPU, and again after each change.</summary>
public class NoiseImage : GameObject
{
    private readonly PixelBuffer _pixels;
    private readonly Texture _texture;
    private bool _isStale = true;

    /// <summary>
    /// Makes a noise image. <c>Add.Noise</c> also adds it to the scene. For one that moves, make it small and scale it up.
    /// </summary>
    public NoiseImage(Scene scene, float x, float y, int width, int height, long seed = 0) : base(scene, x, y)
    {
        _pixels = new(width, height);
        _texture = Texture.CreateBlank("noise", width, height);
        Source = new(seed);
    }

    /// <summary>The noise that the noise image shows, which the game can ask for the same values.</summary>
    public NoiseSource Source { get; }

    /// <summary>The kind of noise. Defaults to simplex.</summary>
    public NoiseKind Kind { get; set => field = Changed(value); }

    /// <summary>About how far apart the noise image's largest features are, in its own pixels. Defaults to 64.</summary>
    public float FeatureSize { get; set => field = Changed(Guard.Positive(value)); } = 64;

    /// <summary>How many octaves, or ever finer layers, the noise has, from 1 to 16. Defaults to 4.</summary>
    public int Octaves { get; set => field = Changed(Guard.InRange(value, 1, 16)); } = 4;

    /// <summary>The point of the endless noise at the noise image's top-left corner, in its own pixels. Defaults to zero.</summary>
    public Vector2 Scroll { get; set => field = Changed(Guard.Finite(value)); }

    /// <summary>The noise image's colours, from the least value to the greatest. Defaults to black and white.</summary>
    public ColorRamp Ramp { get; set => field = Changed(value ?? throw new ArgumentNullException(nameof(value))); } =
        new(Color.Black, Color.White);

    /// <inheritdoc/>
    public sealed override Vector2 Size => new(_pixels.Width, _pixels.Height);

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        if (_isStale && !context.IsDiscarded)
            Paint();
        context.DrawFrame(this, _texture.BaseFrame, LocalBounds);
    }

    private T Changed<T>(T value)
    {
        _isStale = true;
        return value;
    }

    private void Paint()
    {
        _isStale = false;
        for (int y = 0; y < _pixels.Height; y++)
        {
            for (int x = 0; x < _pixels.Width; x++)
            {
                float value = Source.Fractal((Scroll.X + x) / FeatureSize, (Scroll.Y + y) / FeatureSize, Octaves, kind: Kind);
                _pixels[x, y] = Ramp.GetColor((value + 1) / 2);
            }
        }

        _texture.SetPixels(_pixels);
    }
}
