using Phasor.Curves;

namespace Phasor;

/// <summary>Makes the built-in kinds of object, and adds them to a scene.</summary>
public static class ObjectFactories
{
    extension(GameObjectFactory add)
    {
        /// <summary>Adds an image, centred on a point.</summary>
        public Image Image(float x, float y, string texture, FrameId frame = default) =>
            add.Existing(new Image(add.Scene, x, y, texture, frame));

        /// <summary>Adds a sprite, centred on a point.</summary>
        public Sprite Sprite(float x, float y, string texture, FrameId frame = default) =>
            add.Existing(new Sprite(add.Scene, x, y, texture, frame));

        /// <summary>Adds a tile sprite, which is a rectangle filled with a repeating texture, centred on a point.</summary>
        public TileSprite TileSprite(float x, float y, float width, float height, string texture, FrameId frame = default) =>
            add.Existing(new TileSprite(add.Scene, x, y, width, height, texture, frame));

        /// <summary>Adds a sprite that can follow a path. It sets off with <see cref="PathFollower.StartFollow"/>.</summary>
        public PathFollower Follower(Curve path, float x, float y, string texture, FrameId frame = default) =>
            add.Existing(new PathFollower(add.Scene, path, x, y, texture, frame));

        /// <summary>Adds a nine-slice panel that keeps its corners at any size, centred on a point.</summary>
        public NineSlice NineSlice(
            float x, float y, float width, float height, string texture, SliceBorders borders, FrameId frame = default) =>
            add.Existing(new NineSlice(add.Scene, x, y, width, height, add.Scene.Textures.GetFrame(texture, frame), borders));

        /// <summary>Adds a nine-slice panel from a frame or a slice whose atlas says where it is cut.</summary>
        /// <exception cref="AssetException">The atlas does not say.</exception>
        public NineSlice NineSlice(float x, float y, float width, float height, Frame frame)
        {
            var borders = frame.Layout.Borders ?? throw new AssetException(
                frame.Texture.Key, $"Frame \"{frame}\" has no nine-slice borders. Set them in its editor, or pass them.");
            return add.Existing(new NineSlice(add.Scene, x, y, width, height, frame, borders));
        }

        /// <summary>Adds text, with its top-left corner at a point. The default font needs no asset.</summary>
        public Text Text(float x, float y, string text = "", TextStyle? style = null) =>
            add.Existing(new Text(add.Scene, x, y, text, style));

        /// <summary>Adds text in a bitmap font, with its top-left corner at a point. Its size defaults to the font's own.</summary>
        public BitmapText BitmapText(float x, float y, string font, string text = "", float? size = null) =>
            add.Existing(new BitmapText(add.Scene, x, y, font, text, size));

        /// <summary>Adds a particle emitter.</summary>
        public ParticleEmitter Particles(float x, float y, string texture, ParticleConfig? config = null) =>
            add.Existing(new ParticleEmitter(add.Scene, x, y, add.Scene.Textures[texture], config));

        /// <summary>Adds a layer, and moves any children into it.</summary>
        public Layer Layer(params ReadOnlySpan<GameObject> children) => (Layer)add.Existing(new Layer(add.Scene)).Add(children);

        /// <summary>Adds a zone, which is a rectangle that draws nothing, centred on a point.</summary>
        public Zone Zone(float x, float y, float width, float height) => add.Existing(new Zone(add.Scene, x, y, width, height));

        /// <summary>Makes a group, which with a factory is also an object pool.</summary>
        public Group<T> Group<T>(Func<T>? factory = null, int maxSize = int.MaxValue) where T : GameObject =>
            new(add.Scene, factory, maxSize);

        /// <summary>Adds a rectangle that a loaded shader fills, centred on a point.</summary>
        public Shader Shader(string key, float x, float y, float width, float height) =>
            add.Shader(add.Scene.Cache.Shaders[key], x, y, width, height);

        /// <summary>Adds a rectangle that any shader fills, centred on a point.</summary>
        public Shader Shader(ShaderCode code, float x, float y, float width, float height) =>
            add.Existing(new Shader(add.Scene, code, x, y, width, height));

        /// <summary>Adds a transparent render texture to draw into, centred on a point.</summary>
        public RenderTexture RenderTexture(float x, float y, int width, int height) =>
            add.Existing(new RenderTexture(add.Scene, x, y, width, height));

        /// <summary>Adds a mesh with no faces. Without a texture, they will have only their own colours.</summary>
        public Mesh Mesh(float x, float y, string? texture = null, FrameId frame = default) =>
            add.Existing(new Mesh(
                add.Scene, x, y, texture is null ? add.Scene.Textures.White.BaseFrame : add.Scene.Textures.GetFrame(texture, frame)));

        /// <summary>Adds a straight rope of some points, centred on a point.</summary>
        public Rope Rope(float x, float y, string texture, FrameId frame = default, int points = 16, bool horizontal = true) =>
            add.Existing(new Rope(add.Scene, x, y, add.Scene.Textures.GetFrame(texture, frame), points, horizontal));

        /// <summary>Adds an empty static sprite layer, with room for a number of members.</summary>
        public SpriteGpuLayer SpriteGpuLayer(string texture, int capacity = 0) =>
            add.Existing(new SpriteGpuLayer(add.Scene, add.Scene.Textures[texture], capacity));

        /// <summary>Adds a blitter with no bobs.</summary>
        public Blitter Blitter(float x, float y, string texture) => add.Existing(new Blitter(add.Scene, x, y, add.Scene.Textures[texture]));
    }
}
