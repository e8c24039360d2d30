using System.Text.Json.Nodes;

namespace ArtGenerator;

/// <summary>Which sample gets which sound.</summary>
internal static class SampleSounds
{
    public static void SaveAll()
    {
        SaveEffects(
            "Racer", ("engine", SoundEffects.Engine()), ("squeal", SoundEffects.Squeal()), ("gravel", SoundEffects.Gravel()),
            ("bump", SoundEffects.Bump()), ("checkpoint", SoundEffects.Checkpoint()));
        SaveEffects(
            "Platformer", ("jump", SoundEffects.Jump()), ("land", SoundEffects.Land()), ("coin", SoundEffects.Coin()),
            ("stomp", SoundEffects.Stomp()), ("hurt", SoundEffects.Hurt()), ("spring", SoundEffects.Spring()), ("win", SoundEffects.Win()));
        SaveEffects("Gallery", ("chime", SoundEffects.Chime()), ("hum", SoundEffects.Hum()));
        SaveDrums();
        foreach (var (name, tune) in ((string, Tape)[])[("meadow", Tunes.Meadow()), ("cave", Tunes.Cave())])
        {
            tune.SaveOgg(PathOf("Platformer", $"{name}.ogg"));
            tune.SaveOgg(PathOf("Gallery", $"{name}.ogg"));
        }
    }

    private static string PathOf(string sample, string file) => $"samples/{sample}/assets/sounds/{file}";

    private static void SaveEffects(string sample, params (string Name, Tape Tape)[] effects)
    {
        foreach (var (name, tape) in effects)
            tape.SaveWav(PathOf(sample, $"{name}.wav"));
    }

    private static void SaveDrums()
    {
        const double Length = 0.3;
        var drums = SoundEffects.Drums();
        var tape = new Tape(drums.Length * Length);
        var map = new JsonObject();
        foreach (var (index, (name, signal)) in drums.Index())
        {
            tape.Add(index * Length, Length, signal);
            map[name] = new JsonObject { ["start"] = Math.Round(index * Length, 3), ["end"] = Math.Round((index + 1) * Length, 3) };
        }

        tape.Normalize(0.7).SaveWav(PathOf("Gallery", "drums.wav"));
        var json = new JsonObject { ["resources"] = new JsonArray("drums.wav"), ["spritemap"] = map };
        new AssetFolder("Gallery").Save("sounds/drums.json", json);
    }
}
