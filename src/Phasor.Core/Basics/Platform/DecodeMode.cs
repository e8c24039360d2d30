namespace Phasor.Platform;

/// <summary>Where files are read and decoded. The host chooses; a game sees the same assets in the same order either way.</summary>
public enum DecodeMode
{
    /// <summary>Files are decoded on background threads, from the moment that they are asked for.</summary>
    Threaded,

    /// <summary>
    /// Files are decoded on the game's thread, for a host that has no other. A scene gets one file a frame, so that its loading bar moves.
    /// </summary>
    Inline,
}
