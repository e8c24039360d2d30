namespace Phasor;

/// <summary>An object whose size can change without scaling it.</summary>
public interface IResizable
{
    /// <summary>Its width in pixels before scaling.</summary>
    float Width { get; set; }

    /// <summary>Its height in pixels before scaling.</summary>
    float Height { get; set; }
}
