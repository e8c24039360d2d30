namespace Phasor;

/// <summary>An object whose size can change without scaling it.</summary>
public interface IResizable
{
    /// <summary>The object's width in pixels before scaling.</summary>
    float Width { get; set; }

    /// <summary>The object's height in pixels before scaling.</summary>
    float Height { get; set; }
}
