namespace Phasor;

/// <summary>The stage of its lifecycle that a scene is in.</summary>
public enum SceneStatus
{
    /// <summary>The scene has shut down, or never started.</summary>
    Stopped,

    /// <summary>
    /// The scene is waiting for the assets that it asked for in <c>Preload</c>. It is drawn, so it can show a loading bar.
    /// </summary>
    Loading,

    /// <summary>The scene is updated and drawn.</summary>
    Running,

    /// <summary>The scene is drawn, but not updated.</summary>
    Paused,

    /// <summary>The scene is alive, but neither updated nor drawn.</summary>
    Sleeping,
}
