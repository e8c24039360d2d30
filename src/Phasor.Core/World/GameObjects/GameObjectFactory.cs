namespace Phasor;

/// <summary>A scene's <c>Add</c>: makes objects and puts them on top. Extension methods can give it more kinds.</summary>
public sealed class GameObjectFactory
{
    internal GameObjectFactory(Scene scene) => Scene = scene;

    /// <summary>The scene that it adds to.</summary>
    public Scene Scene { get; }

    /// <summary>Adds an object made with <c>new</c>, such as one of your own class.</summary>
    public T Existing<T>(T gameObject) where T : GameObject => Scene.Children.Add(gameObject);

    /// <summary>Adds a container, and moves any children into it.</summary>
    public Container Container(float x = 0, float y = 0, params ReadOnlySpan<GameObject> children) =>
        Existing(new Container(Scene, x, y)).Add(children);
}
