namespace Phasor;

/// <summary>What draws the game.</summary>
public enum RendererKind
{
    /// <summary>The best one that starts.</summary>
    Auto,

    /// <summary>OpenGL 3.3.</summary>
    GL,

    /// <summary>The CPU, through the Phasor.Renderer.Canvas package.</summary>
    Canvas,

    /// <summary>Nothing: the game runs with no window and no picture.</summary>
    None,
}
