using System.Numerics;
using Phasor;

namespace Bunnymark;

/// <summary>Ordinary sprites that bounce about the screen. Every engine that is compared draws the same random numbers.</summary>
internal sealed class BunnyScene(Options options) : Scene
{
    private readonly Bunny[] _bunnies = new Bunny[options.Sprites];
    private readonly bool _transformed = options.Variant == "transformed";
    private uint _seed = 1;

    protected override void Create()
    {
        var (width, height) = options.CpuOnly ? (26, 37) : (8, 8);
        string[] keys = [.. Enumerable.Range(0, options.Variant == "eight" ? 8 : 1).Select(i => $"bunny{i}")];
        foreach (var (i, key) in keys.Index())
            Textures.Add(key, new PixelBuffer(width, height, new Color((byte)(255 - 30 * i), 128, (byte)(40 + 30 * i))));

        for (int i = 0; i < _bunnies.Length; i++)
        {
            // An unturned sprite hangs from its top-left corner, as in the other engines.
            var sprite = Add.Sprite(800 * Next(), 600 * Next(), keys[i % keys.Length]).SetOrigin(_transformed ? 0.5f : 0);
            _bunnies[i] = new Bunny { Sprite = sprite, Velocity = new(500 * Next() - 250, 500 * Next() - 250) };
            if (!_transformed)
                continue;

            sprite.Rotation = 6 * Next() - 3;
            _bunnies[i].Spin = 4 * Next() - 2;
            sprite.SetScale(Next() + 0.5f).SetTint(new Color((byte)(256 * Next()), (byte)(256 * Next()), (byte)(256 * Next())));
        }
    }

    protected override void Update(GameTime time)
    {
        float seconds = time.DeltaSeconds;
        foreach (ref var bunny in _bunnies.AsSpan())
        {
            var position = bunny.Sprite.Position += bunny.Velocity * seconds;
            if (position.X is < 0 or > 800)
                bunny.Velocity.X = -bunny.Velocity.X;
            if (position.Y is < 0 or > 600)
                bunny.Velocity.Y = -bunny.Velocity.Y;
            if (_transformed)
                bunny.Sprite.Rotation += bunny.Spin * seconds;
        }
    }

    private float Next()
    {
        _seed = _seed * 1664525 + 1013904223;
        return (_seed >> 8) / (float)(1 << 24);
    }

    private struct Bunny
    {
        public Sprite Sprite;
        public Vector2 Velocity;
        public float Spin;
    }
}
