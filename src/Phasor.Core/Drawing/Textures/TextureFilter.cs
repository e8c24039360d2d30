namespace Phasor;

/// <summary>How a texture is sampled when it is scaled, turned or between pixels.</summary>
public enum TextureFilter
{
    /// <summary>Blends neighbouring texels, for smooth art.</summary>
    Linear,

    /// <summary>Takes the nearest texel, for pixel art.</summary>
    Nearest,
}
