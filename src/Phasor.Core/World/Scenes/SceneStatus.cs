namespace Phasor;

/// <summary>What a scene is doing.</summary>
public enum SceneStatus
{
    /// <summary>Shut down, or never started.</summary>
    Stopped,

    /// <summary>Waiting for what it asked for in <c>Preload</c>. It is drawn, so it can show a loading bar.</summary>
    Loading,

    /// <summary>Updated and drawn.</summary>
    Running,

    /// <summary>Drawn, but not updated.</summary>
    Paused,

    /// <summary>Alive, but neither updated nor drawn.</summary>
    Sleeping,
}
