using Phasor.Audio;

namespace SameBits;

/// <summary>Loads a file of each format, and prints a line that sums it up.</summary>
internal sealed class Formats : Scene
{
    private static readonly string[] Pictures = ["lossy.webp", "lossless.webp", "moving.gif", "disc.qoi", "turned.jpg", "mage.aseprite"];
    private static readonly string[] Sounds = ["tone.mp3", "tone-44100.mp3", "tone.flac", "tone.opus", "adpcm-ms.wav", "pcm-mulaw.wav"];

    private enum Side
    {
        Right,
        Left,
    }

    protected override void Preload()
    {
        Load.BasePath = "formats";
        foreach (string name in Pictures)
            Load.Image(name, name);
        foreach (string name in Sounds)
            Load.Audio(name, name);
        Load.Tilemap("rooms", "rooms.ldtk");

        // Windows would find this file, so every platform has to.
        Load.Tilemap("folk", "Folk/FOLK.tmx");
    }

    protected override void Create()
    {
        foreach (string name in Pictures)
        {
            uint hash = 2166136261;
            foreach (var pixel in Textures[name].PremultipliedPixels)
                hash = (hash ^ (uint)(pixel.R << 24 | pixel.G << 16 | pixel.B << 8 | pixel.A)) * 16777619;
            Console.WriteLine($"{name}: {hash:x8}");
        }

        // A decoder's tables come from the platform's cosine, so the last bits may differ.
        foreach (string name in Sounds)
        {
            float[] samples = Cache.Audio[name].GetSamples();
            Console.WriteLine($"{name}: {samples.Length} samples, {(int)samples.Sum(sample => 10.0 * Math.Abs(sample))}");
        }

        var world = Cache.GetTilemapWorld("rooms");
        var door = world.GetMap("A").Data.Objects.Single().Properties.As<Door>();
        Console.WriteLine($"rooms.ldtk: {door.Health} {door.Route.Length} {world.GetMap(door.Target).Name}");
        Console.WriteLine($"folk.tmx: {Cache.Tilemaps["folk"].Objects.Last().Properties.As<Guard>()}");
    }

    private sealed record Door(int Health, System.Numerics.Vector2[] Route, MapObject Target);

    private sealed record Guard(int Health, Side Side, string Cry);
}
