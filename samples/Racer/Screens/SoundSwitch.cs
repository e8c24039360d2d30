using Phasor;
using Phasor.Audio;

namespace Racer;

/// <summary>Whether the game is heard, remembered from run to run. A disk that fails does not end the game.</summary>
public static class SoundSwitch
{
    private const string Key = "sound", Off = "off";

    public static string Label(Game game) => game.Sound.Mute ? "Sound: off" : "Sound: on";

    /// <summary>Applies what was saved, once: after that, the game's own setting is the newer.</summary>
    public static void Restore(Game game)
    {
        if (game.Time.Frame == 0)
            Try(() => game.Sound.Mute = game.Storage.GetText(Key) == Off);
    }

    public static void Flip(Game game)
    {
        game.Sound.Mute = !game.Sound.Mute;
        Try(() => game.Storage.SetText(Key, game.Sound.Mute ? Off : "on"));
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
