namespace Phasor.Audio;

/// <summary>Ties a scene's sounds to its life: they run while it runs, and go when it goes.</summary>
internal sealed class SceneAudio : ScenePlugin
{
    public SoundManager Manager { get; private set; } = null!;

    protected override void Start()
    {
        Manager = new(GameAudio.Of(Scene.Game), Scene)
        {
            IsSceneSuspended = !Scene.Lifetime.IsCancellationRequested
                && Scene.Scenes.GetStatus() is SceneStatus.Paused or SceneStatus.Sleeping,
        };

        // Unscaled, or a moment of slow motion or hit-stop would bend or cut the very sound that goes with it.
        Schedule(ScenePhase.PreUpdate, time => Manager.Advance(time.UnscaledDelta));
        Scene.Events.Paused += _ => Manager.IsSceneSuspended = true;
        Scene.Events.Slept += _ => Manager.IsSceneSuspended = true;
        Scene.Events.Resumed += _ => Manager.IsSceneSuspended = false;
        Scene.Events.Woke += _ => Manager.IsSceneSuspended = false;
    }

    protected override void Shutdown() => Manager.Close();
}
