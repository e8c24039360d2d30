using Phasor;
using Phasor.Audio;
using Phasor.UI;

namespace Racer;

/// <summary>The player's volumes and controls, remembered from run to run. A disk that fails does not end the game.</summary>
public static class Settings
{
    private const string SoundKey = "sound", Off = "off";

    /// <summary>The buses whose volumes the player sets. The chime is on the usual one for effects.</summary>
    public static IReadOnlyList<(string Label, string Bus)> Volumes { get; } = [("Car", CarSounds.Bus), ("Chimes", "effects")];

    /// <summary>Binds the controls and applies what was saved, once: after that, the game's own settings are the newer.</summary>
    public static void Restore(Game game)
    {
        if (game.Input.Actions.Names.Contains("gas"))
            return;

        Controls.Bind(game.Input.Actions);
        game.UI.Theme = Look.Theme;
        Try(() => game.Sound.Mute = game.Storage.GetText(SoundKey) == Off);
        Try(() => game.Sound.Volume = ReadVolume(game, "all"));
        foreach (var (_, bus) in Volumes)
            Try(() => game.Sound.GetBus(bus).Volume = ReadVolume(game, bus));
        Try(() => game.Input.Actions.Load());
    }

    public static void Save(Game game) => Try(() =>
    {
        game.Storage.SetText(SoundKey, game.Sound.Mute ? Off : "on");
        game.Storage.SetNumber("volume-all", game.Sound.Volume);
        foreach (var (_, bus) in Volumes)
            game.Storage.SetNumber($"volume-{bus}", game.Sound.GetBus(bus).Volume);
        game.Input.Actions.Save();
    });

    private static float ReadVolume(Game game, string name)
    {
        float volume = game.Storage.GetNumber($"volume-{name}", 1f);
        return volume is >= 0 and <= 1 ? volume : 1;
    }

    private static void Try(Action useStorage)
    {
        try
        {
            useStorage();
        }
        catch (StorageException e)
        {
            Console.Error.WriteLine(e.Message);
        }
    }
}
