using System.Numerics;
using Phasor;

namespace Bunnymark;

/// <summary>Ordinary sprites that bounce about the screen.</summary>
internal class Bunnies(int textures = 1, bool transformed = false) : Workload
{
    protected Bunny[] Herd { get; private set; } = [];

    protected override void Build()
    {
        string[] keys = [.. Enumerable.Range(0, textures).Select(AddBunnyTexture)];
        Herd = new Bunny[Count];
        for (int i = 0; i < Herd.Length; i++)
        {
            // An unturned sprite hangs from its top-left corner, as in the other engines.
            var sprite = Add.Sprite(800 * Next(), 600 * Next(), keys[i % keys.Length]).SetOrigin(transformed ? 0.5f : 0);
            Herd[i] = new Bunny { Sprite = sprite, Velocity = NextVelocity() };
            if (!transformed)
                continue;

            sprite.Rotation = 6 * Next() - 3;
            Herd[i].Spin = 4 * Next() - 2;
            sprite.SetScale(Next() + 0.5f).SetTint(new Color((byte)(256 * Next()), (byte)(256 * Next()), (byte)(256 * Next())));
        }
    }

    protected override void Update(GameTime time)
    {
        float seconds = time.DeltaSeconds;
        foreach (ref var bunny in Herd.AsSpan())
        {
            bunny.Sprite.Position = Bounce(bunny.Sprite.Position, ref bunny.Velocity, seconds);
            if (transformed)
                bunny.Sprite.Rotation += bunny.Spin * seconds;
        }
    }

    protected struct Bunny
    {
        public Sprite Sprite;
        public Vector2 Velocity;
        public float Spin;
    }
}
