namespace Phasor;

/// <summary>The points of a scene's frame at which plugins can run, in the order that they come.</summary>
public enum ScenePhase
{
    /// <summary>The phase after the scene's input, and before <see cref="SceneEvents.PreUpdate"/>.</summary>
    PreUpdate,

    /// <summary>
    /// The phase in each fixed step, after <see cref="SceneEvents.FixedUpdate"/> and before <see cref="SceneEvents.PostFixedUpdate"/>.
    /// Arcade physics has order 0.
    /// </summary>
    Physics,

    /// <summary>
    /// The phase after timers and tweens, and before <see cref="SceneEvents.PostTweens"/>. Sprite animations have order 0.
    /// </summary>
    Animation,

    /// <summary>
    /// The phase after <see cref="SceneEvents.Update"/> and the awaits that resume, and before the cameras move. Particles have order 100.
    /// </summary>
    LateUpdate,

    /// <summary>The phase after the cameras have moved, and before <see cref="SceneEvents.PostUpdate"/>.</summary>
    PostUpdate,
}

/// <summary>The points of a game's frame at which plugins can run, in the order that they come.</summary>
public enum GamePhase
{
    /// <summary>The phase after input, and before <see cref="Game.PreUpdate"/>. It does not run while the game is paused.</summary>
    PreUpdate,

    /// <summary>
    /// The phase after all of the frame's updates, events and awaits, and before drawing. It also runs while the game is paused.
    /// </summary>
    EndOfFrame,
}
