using Phasor;
using Phasor.Audio;
using Phasor.Tilemaps;

namespace Platformer;

/// <summary>The game's files. Loading one again is free, so each scene that can come first asks for them all.</summary>
public static class Assets
{
    /// <summary>The frames of the "bits" sheet.</summary>
    public const int Puff = 0, Sparkle = 1, Glow = 2, Heart = 3, Coin = 4;

    public static void LoadInto(Scene scene)
    {
        var load = scene.Load;
        load.BasePath = "assets";
        load.SpriteSheet("fox", "fox.png", new() { FrameWidth = 80 });
        load.SpriteSheet("bits", "bits.png", new() { FrameWidth = 64 });
        foreach (string name in (string[])["coin", "hurt", "jump", "land", "spring", "stomp", "win"])
            load.Audio(name, $"sounds/{name}.wav");
        foreach (string level in Journey.Levels)
        {
            load.Tilemap(level, $"maps/{level}.tmx");
            load.AudioStream(level, $"sounds/{level}.ogg");
        }
    }
}
