namespace Phasor;

/// <summary>What draws the game.</summary>
public enum RendererKind
{
    /// <summary>The best renderer that starts.</summary>
    Auto,

    /// <summary>The OpenGL 3.3 renderer.</summary>
    GL,

    /// <summary>The software renderer, which draws on the CPU, from the Phasor.Renderer.Canvas package.</summary>
    Canvas,

    /// <summary>No renderer: the game runs with no window and no picture.</summary>
    None,
}
