namespace Phasor;

/// <summary>Adds <c>PointLight</c> and <c>Noise</c> to a scene's <c>Add</c>.</summary>
public static class GeneratedObjectFactories
{
    extension(GameObjectFactory add)
    {
        /// <summary>Adds a point light: a round glow.</summary>
        public PointLight PointLight(float x, float y, Color color, float radius = 128, float intensity = 1) =>
            add.Existing(new PointLight(add.Scene, x, y, color, radius, intensity));

        /// <summary>Adds a picture of noise.</summary>
        public NoiseImage Noise(float x, float y, int width, int height, long seed = 0) =>
            add.Existing(new NoiseImage(add.Scene, x, y, width, height, seed));
    }
}
