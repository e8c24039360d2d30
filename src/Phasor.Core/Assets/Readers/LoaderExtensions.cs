namespace Phasor;

/// <summary>Loads atlases, fonts, shaders and models. An image that a file names is looked for relative to that file.</summary>
public static class LoaderExtensions
{
    extension(Loader load)
    {
        /// <summary>
        /// Loads an atlas and its images as one texture: TexturePacker JSON (hash, array or multi-atlas), Aseprite JSON, Starling XML, or
        /// the <c>.atlas</c> of libGDX and Spine.
        /// </summary>
        public LoadTask Atlas(string key, string atlasPath) => load.Add(key, atlasPath, new AtlasReader(null));

        /// <summary>Loads an atlas with another image than the one that it names, and with its normal map if it has one.</summary>
        public LoadTask Atlas(string key, string imagePath, string atlasPath, string? normalMap = null) =>
            load.Add(key, atlasPath, NormalMappedReader.Around(new AtlasReader(load.Resolve(imagePath)), load, normalMap));

        /// <summary>
        /// Loads an <c>.aseprite</c> or <c>.ase</c> file as a texture with its frames, times, tags and slices.
        /// <see cref="AnimationManager.CreateFromAseprite"/> then makes its animations.
        /// </summary>
        public LoadTask Aseprite(string key, string path, AsepriteConfig? config = null) =>
            load.Add(key, path, new AsepriteReader(config ?? new()));

        /// <summary>Loads all the frames of a GIF, WebP or Aseprite file as a texture, and makes an animation with the same key.</summary>
        public LoadTask AnimatedImage(string key, string path) => load.Add(key, path, new AnimatedImageReader());

        /// <summary>Loads Phaser's animation JSON, and makes its animations. Their textures may be asked for before or after it.</summary>
        public LoadTask Animations(string key, string path) => load.Add(key, path, new AnimationFileReader(load));

        /// <summary>
        /// Packs the images of a folder, and of those below it, into one texture. A frame is named by its path from the folder without the
        /// extension, and the frames are numbered in the order of their names.
        /// </summary>
        public LoadTask ImageFolder(string key, string folder) => load.Add(key, folder, new FolderReader());

        /// <summary>Loads a TTF, OTF, TTC, WOFF or WOFF2 font into <see cref="AssetCache.Fonts"/>.</summary>
        /// <param name="key">What texts call it.</param>
        /// <param name="path">Its file.</param>
        /// <param name="face">Which font of a collection, from 0.</param>
        public LoadTask Font(string key, string path, int face = 0) =>
            load.Add(key, path, new FontReader { Face = Guard.NotNegative(face, nameof(face)) });

        /// <summary>Loads the font of a collection that has a family, full or PostScript name, such as "Noto Sans CJK SC".</summary>
        public LoadTask Font(string key, string path, string face) =>
            load.Add(key, path, new FontReader { FaceName = face ?? throw new ArgumentNullException(nameof(face)) });

        /// <summary>Loads a font's weights and italics, in any order, as one font in <see cref="AssetCache.Fonts"/>.</summary>
        public LoadTask FontFamily(string key, string path, params IEnumerable<string> morePaths) =>
            load.Add(key, path, new FontReader { MorePaths = string.Join(FontReader.Separator, morePaths.Select(load.Resolve)) });

        /// <summary>Loads a BMFont file, text, XML or binary, and its pages into <see cref="AssetCache.BitmapFonts"/>.</summary>
        public LoadTask BitmapFont(string key, string fontPath) => load.Add(key, fontPath, new BitmapFontReader(null));

        /// <summary>Loads a BMFont file with another first page than the one that it names.</summary>
        public LoadTask BitmapFont(string key, string imagePath, string fontPath) =>
            load.Add(key, fontPath, new BitmapFontReader(load.Resolve(imagePath)));

        /// <summary>Loads GLSL into <see cref="AssetCache.Shaders"/>.</summary>
        public LoadTask Shader(string key, string path) => load.Add(key, path, new ShaderReader());

        /// <summary>Loads a Wavefront OBJ file, with the colours of its material library, into <see cref="AssetCache.Models"/>.</summary>
        public LoadTask Obj(string key, string path) => load.Add(key, path, new ObjReader());
    }
}
