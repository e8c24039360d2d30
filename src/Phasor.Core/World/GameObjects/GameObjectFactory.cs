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

    /// <summary>Adds a panel that keeps its corners at any size, centred on a point.</summary>
    public NineSlice NineSlice(
        float x, float y, float width, float height, string texture, SliceBorders borders, FrameId frame = default) =>
        Existing(new NineSlice(Scene, x, y, width, height, Scene.Textures.GetFrame(texture, frame), borders));

    /// <summary>Adds text, with its top-left corner at a point. The default font needs no asset.</summary>
    public Text Text(float x, float y, string text = "", TextStyle? style = null) => Existing(new Text(Scene, x, y, text, style));

    /// <summary>Adds text in a bitmap font, with its top-left corner at a point. Its size defaults to the font's own.</summary>
    public BitmapText BitmapText(float x, float y, string font, string text = "", float? size = null) =>
        Existing(new BitmapText(Scene, x, y, font, text, size));

    /// <summary>Adds an emitter of particles.</summary>
    public ParticleEmitter Particles(float x, float y, string texture, ParticleConfig? config = null) =>
        Existing(new ParticleEmitter(Scene, x, y, Scene.Textures[texture], config));

    /// <summary>Adds a layer, and moves any children into it.</summary>
    public Layer Layer(params ReadOnlySpan<GameObject> children) => (Layer)Existing(new Layer(Scene)).Add(children);

    /// <summary>Adds a rectangle that draws nothing, centred on a point.</summary>
    public Zone Zone(float x, float y, float width, float height) => Existing(new Zone(Scene, x, y, width, height));

    /// <summary>Makes a group, which with a factory is also a pool.</summary>
    public Group<T> Group<T>(Func<T>? factory = null, int maxSize = int.MaxValue) where T : GameObject => new(Scene, factory, maxSize);
}
