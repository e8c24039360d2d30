using System.Numerics;
using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// A round glow that is added to what is behind it, as for a spark or a lamp. It lights nothing and casts no shadows, so it costs no more
/// than a sprite. At a share <c>d</c> of its radius it has <c>(1 − d)²</c> of its brightness.
/// </summary>
public class PointLight : GameObject
{
    /// <summary>Makes a point light. <c>Add.PointLight</c> also adds it to the scene.</summary>
    public PointLight(Scene scene, float x, float y, Color color, float radius = 128, float intensity = 1) : base(scene, x, y)
    {
        Color = color;
        Radius = radius;
        Intensity = intensity;
        BlendMode = BlendMode.Add;
    }

    /// <summary>The point light's colour.</summary>
    public Color Color { get; set; }

    /// <summary>The radius of the point light's glow, in pixels.</summary>
    public float Radius { get; set => field = Guard.NotNegative(value); }

    /// <summary>The multiplier of the point light's brightness, from 0 to 8.</summary>
    public float Intensity { get; set => field = Guard.InRange(value, 0, 8); }

    /// <inheritdoc/>
    public sealed override Vector2 Size => new(2 * Radius);

    /// <inheritdoc/>
    protected internal override void Draw(DrawContext context)
    {
        // A colour holds no more than full brightness, so a stronger light is drawn several times.
        var glow = Scene.Game.GetPlugin(static () => new Glow()).Texture.BaseFrame;
        for (float left = Intensity; left > 0; left--)
            context.DrawFrame(this, glow, LocalBounds, Color.Faded(Math.Min(left, 1)));
    }

    private sealed class Glow : GamePlugin
    {
        private const int Half = 128;

        public Texture Texture { get; } = Texture.FromPixels("point light", PixelBuffer.Generate(2 * Half, 2 * Half, static (x, y) =>
        {
            float left = Math.Max(0, 1 - new Vector2(x + 0.5f - Half, y + 0.5f - Half).Length() / Half);
            return Color.White.Faded(left * left);
        }));
    }
}
