namespace Phasor;

/// <summary>Makes textures to draw into.</summary>
public static class DynamicTextureFactory
{
    extension(TextureManager textures)
    {
        /// <summary>Makes a transparent texture to draw into, and stores it under a key.</summary>
        public DynamicTexture AddDynamicTexture(string key, int width, int height)
        {
            var made = new DynamicTexture(((GameAssets)textures.Host).Game, width, height, key);
            textures.Add(key, made.Texture);
            return made;
        }
    }
}
