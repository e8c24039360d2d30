namespace Phasor;

/// <summary>
/// The scene manager's calls for a scene that is known under its type's name. For any other call, pass <c>nameof(Hud)</c>.
/// </summary>
public static class ScenesByType
{
    extension(SceneManager scenes)
    {
        /// <inheritdoc cref="SceneManager.Add"/>
        public void Add<T>(Func<T> factory) where T : Scene => scenes.Add(SceneSlot.KeyOf<T>(), factory);

        /// <inheritdoc cref="SceneManager.Start(string, object?)"/>
        public void Start<T>(object? data = null) where T : Scene => scenes.Start(SceneSlot.KeyOf<T>(), data);

        /// <inheritdoc cref="SceneManager.Launch(string, object?)"/>
        public void Launch<T>(object? data = null) where T : Scene => scenes.Launch(SceneSlot.KeyOf<T>(), data);

        /// <inheritdoc cref="SceneManager.Switch"/>
        public void Switch<T>(object? data = null) where T : Scene => scenes.Switch(SceneSlot.KeyOf<T>(), data);

        /// <inheritdoc cref="SceneManager.Run"/>
        public void Run<T>(object? data = null) where T : Scene => scenes.Run(SceneSlot.KeyOf<T>(), data);

        /// <inheritdoc cref="SceneManager.Stop"/>
        public void Stop<T>(object? data = null) where T : Scene => scenes.Stop(SceneSlot.KeyOf<T>(), data);

        /// <inheritdoc cref="SceneManager.Pause"/>
        public void Pause<T>(object? data = null) where T : Scene => scenes.Pause(SceneSlot.KeyOf<T>(), data);

        /// <inheritdoc cref="SceneManager.Resume"/>
        public void Resume<T>(object? data = null) where T : Scene => scenes.Resume(SceneSlot.KeyOf<T>(), data);

        /// <inheritdoc cref="SceneManager.Sleep"/>
        public void Sleep<T>(object? data = null) where T : Scene => scenes.Sleep(SceneSlot.KeyOf<T>(), data);

        /// <inheritdoc cref="SceneManager.Wake"/>
        public void Wake<T>(object? data = null) where T : Scene => scenes.Wake(SceneSlot.KeyOf<T>(), data);

        /// <inheritdoc cref="SceneManager.Remove"/>
        public void Remove<T>() where T : Scene => scenes.Remove(SceneSlot.KeyOf<T>());

        /// <inheritdoc cref="SceneManager.GetStatus"/>
        public SceneStatus GetStatus<T>() where T : Scene => scenes.GetStatus(SceneSlot.KeyOf<T>());
    }
}
