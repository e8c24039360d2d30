namespace Phasor.Rendering;

/// <summary>
/// What becomes of the quads that a frame draws to the screen. Those drawn into a game's textures always reach the renderer.
/// </summary>
internal enum FrameUse
{
    Drawn,

    /// <summary>They are written and counted, and then dropped.</summary>
    Counted,

    /// <summary>They are dropped, so objects need not write them.</summary>
    Skipped,
}
