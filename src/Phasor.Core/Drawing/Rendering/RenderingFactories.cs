namespace Phasor;

/// <summary>Loads and adds what needs shaders, meshes or render targets.</summary>
public static class RenderingFactories
{
    extension(Loader load)
    {
        /// <summary>Loads GLSL into <see cref="AssetCache.Shaders"/>.</summary>
        public LoadTask Shader(string key, string path) => load.Add(key, path, new ShaderReader());

        /// <summary>Loads a Wavefront OBJ file, with the colours of its material library, into <see cref="AssetCache.Models"/>.</summary>
        public LoadTask Obj(string key, string path) => load.Add(key, path, new ObjReader());
    }

    extension(GameObjectFactory add)
    {
        /// <summary>Adds a rectangle that a loaded shader fills, centred on a point. GLSL can stand in place of the key.</summary>
        public Shader Shader(string key, float x, float y, float width, float height) =>
            add.Shader(key.Contains('{') ? new ShaderCode(key) : add.Scene.Cache.Shaders[key], x, y, width, height);

        /// <summary>Adds a rectangle that any shader fills, centred on a point.</summary>
        public Shader Shader(ShaderCode code, float x, float y, float width, float height) =>
            add.Existing(new Shader(add.Scene, code, x, y, width, height));

        /// <summary>Adds a clear picture to draw into, centred on a point.</summary>
        public RenderTexture RenderTexture(float x, float y, int width, int height) =>
            add.Existing(new RenderTexture(add.Scene, x, y, width, height));

        /// <summary>Adds a mesh with no faces. Without a texture, they will have only their own colours.</summary>
        public Mesh Mesh(float x, float y, string? texture = null, FrameId frame = default) =>
            add.Existing(new Mesh(
                add.Scene, x, y, texture is null ? add.Scene.Textures.White.BaseFrame : add.Scene.Textures.GetFrame(texture, frame)));

        /// <summary>Adds a straight rope of some points, centred on a point.</summary>
        public Rope Rope(float x, float y, string texture, FrameId frame = default, int points = 16, bool horizontal = true) =>
            add.Existing(new Rope(add.Scene, x, y, add.Scene.Textures.GetFrame(texture, frame), points, horizontal));

        /// <summary>Adds a blitter with no bobs.</summary>
        public Blitter Blitter(float x, float y, string texture) => add.Existing(new Blitter(add.Scene, x, y, add.Scene.Textures[texture]));
    }
}
