using Phasor.Curves;

namespace Phasor;

/// <summary>A scene's <c>Add</c>: makes objects and puts them on top. Extension methods can give it more kinds.</summary>
public sealed class GameObjectFactory
{
    internal GameObjectFactory(Scene scene) => Scene = scene;

    /// <summary>The scene that it adds to.</summary>
    public Scene Scene { get; }

    /// <summary>Adds an object made with <c>new</c>, such as one of your own class.</summary>
    public T Existing<T>(T gameObject) where T : GameObject => Scene.Children.Add(gameObject);

    /// <summary>Adds a picture, centred on a point.</summary>
    public Image Image(float x, float y, string texture, FrameId frame = default) => Existing(new Image(Scene, x, y, texture, frame));

    /// <summary>Adds a sprite, centred on a point.</summary>
    public Sprite Sprite(float x, float y, string texture, FrameId frame = default) => Existing(new Sprite(Scene, x, y, texture, frame));

    /// <summary>Adds a rectangle filled with a repeating picture, centred on a point.</summary>
    public TileSprite TileSprite(float x, float y, float width, float height, string texture, FrameId frame = default) =>
        Existing(new TileSprite(Scene, x, y, width, height, texture, frame));

    /// <summary>Adds a container, and moves any children into it.</summary>
    public Container Container(float x = 0, float y = 0, params ReadOnlySpan<GameObject> children) =>
        Existing(new Container(Scene, x, y)).Add(children);

    /// <summary>Adds a sprite that can follow a path. It sets off with <see cref="PathFollower.StartFollow"/>.</summary>
    public PathFollower Follower(Curve path, float x, float y, string texture, FrameId frame = default) =>
        Existing(new PathFollower(Scene, path, x, y, texture, frame));
}
