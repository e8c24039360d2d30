using Phasor.Audio;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class SoundManagerTests
{
    private static readonly Dictionary<string, Action<SoundManager>> Calls = new()
    {
        ["PauseAll"] = sounds => sounds.PauseAll(),
        ["ResumeAll"] = sounds => sounds.ResumeAll(),
        ["StopAll"] = sounds => sounds.StopAll(),
        ["StopByKey"] = sounds => sounds.StopByKey("it"),
        ["RemoveAll"] = sounds => sounds.RemoveAll(),
        ["RemoveByKey"] = sounds => sounds.RemoveByKey("it"),
    };

    [TestCase("PauseAll", "paused paused paused", false)]
    [TestCase("PauseAll ResumeAll", "playing playing playing", true)]
    [TestCase("StopAll ResumeAll", "stopped gone stopped", false)]
    [TestCase("PauseAll StopAll", "stopped gone stopped", false)]
    [TestCase("StopByKey", "stopped gone playing", false)]
    [TestCase("RemoveAll", "gone gone gone", false)]
    [TestCase("RemoveByKey", "gone gone playing", false)]
    public void CallReachesItsOwnSoundsOnly(string calls, string states, bool isKeyPlaying)
    {
        using var game = Hearing.With(0.2, _ => 0.125);
        game.Game.Cache.Audio.Add("other", Hearing.Clip(0.2, _ => 0.125));
        var sounds = game.Scene.Sound;
        Sound[] own = [sounds.Add("it").Play(), sounds.Play("it"), sounds.Add("other").Play()];
        var gamesOwn = game.Game.Sound.Play("it");

        foreach (string call in calls.Split(' '))
            Calls[call](sounds);

        Assert.That(string.Join(' ', own.Select(StateOf)), Is.EqualTo(states));
        Assert.That((sounds.IsPlaying("it"), gamesOwn.IsPlaying), Is.EqualTo((isKeyPlaying, true)));
        Assert.That(sounds.GetAll(), Is.EqualTo(own.Where(sound => !sound.IsDestroyed)));
        Assert.That(game.Listen(50)[^1], Is.EqualTo(0.125 * (1 + own.Count(sound => sound.IsPlaying))).Within(1e-3));
    }

    [Test]
    public void RemovedMarkerCannotBePlayed()
    {
        using var game = Hearing.With(0.2, _ => 0);
        var sound = game.Scene.Sound.Add("it");
        Assert.That(sound.RemoveMarker("end"), Is.False);
        sound.AddMarker(new("end", 150)).Play("end");

        Assert.That((sound.RemoveMarker("end"), sound.RemoveMarker("end"), sound.Duration), Is.EqualTo((true, false, 50.0)));
        Assert.That(() => sound.Play("end"), Throws.ArgumentException.With.Message.Contains("no marker"));
    }

    [Test]
    public void ClipKeepsItsOwnRateAndChannels()
    {
        var clip = AudioClip.FromSamples(new float[800], sampleRate: 8000, channels: 2);

        Assert.That((clip.SampleRate, clip.Channels, clip.Duration), Is.EqualTo((8000, 2, 50.0)));
    }

    private static string StateOf(Sound sound) =>
        sound.IsDestroyed ? "gone" : sound.IsPaused ? "paused" : sound.IsPlaying ? "playing" : "stopped";

    [TestCase(150, 1)]
    [TestCase(300, 0.25)]
    public void LevelFollowsOwnBusAndDistanceBeyondTheReference(float distance, double share)
    {
        using var game = Hearing.With(0.2, _ => 0.5);
        var sounds = game.Scene.Sound;
        sounds.ListenerPosition = default;
        game.Game.Sound.GetBus("voices").Volume = 0.5f;

        var source = new SoundSource { Position = new(0, distance), RefDistance = 200, MaxDistance = 400 };
        sounds.Play("it", new() { Bus = sounds.GetBus("voices"), Source = source });

        Assert.That(game.Listen(100).Side(0)[2400], Is.EqualTo(0.25 * share).Within(1e-3));
    }
}
