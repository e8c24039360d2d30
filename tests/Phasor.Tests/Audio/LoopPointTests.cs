using Phasor.Audio;

namespace Phasor.Tests;

[Parallelizable]
public sealed class LoopPointTests
{
    // A ramp of 300 ms, whose every sample says where it is from. The loop is its middle third.
    private const int Start = 4800, End = 9600, Frames = 14_400;

    [Test]
    public void TheIntroPlaysOnceAndTheTailAfterTheLastLoop([Values] bool streamed)
    {
        using var game = Hearing.Loaded(WavWithLoop(Start, End - 1), streamed);
        var sound = game.Scene.Sound.Play("it", new() { Loop = true });
        int loops = 0;
        sound.Looped += _ => loops++;

        float[] heard = game.Listen(450).Side(0);
        Assert.That(heard.ErrorFrom(time => 3 * time, 200, End - 100), Is.LessThan(1e-4));
        Assert.That((heard[End + 100], heard[End + 2 * Start + 7]), Is.EqualTo((Level(Start + 100), Level(Start + 7))).Within(1e-4));
        Assert.That((loops, sound.Seek), Is.EqualTo((3, 150.0)).Within(0.01));

        sound.Loop = false;
        heard = game.Listen(300).Side(0);

        // The change takes effect with the mixer's next block, which is at most 256 frames on.
        Assert.That(heard.HeardLength, Is.InRange(7200, 7200 + 256));
        Assert.That((heard[heard.HeardLength - 1200], sound.Outcome), Is.EqualTo((Level(Frames - 1201), (bool?)true)).Within(2e-4));
    }

    [Test]
    public void ALoopShorterThanAStreamsBlockFollowsItsIntro()
    {
        using var whole = Hearing.Loaded(WavWithLoop(1000, 1099));
        using var streamed = Hearing.Loaded(WavWithLoop(1000, 1099), streamed: true);
        whole.Scene.Sound.Play("it", new() { Loop = true });
        streamed.Scene.Sound.Play("it", new() { Loop = true });

        float[] heard = streamed.Listen(200);

        Assert.That(heard, Is.EqualTo(whole.Listen(200)));
        Assert.That(heard.Side(0)[5050], Is.EqualTo(Level(1050)).Within(1e-4));
    }

    [TestCase("oggenc -c LOOPSTART=4800 -c LOOPLENGTH=4800 in.wav -o out", 100, 200)]
    [TestCase("oggenc -c loopstart=4800 in.wav -o out", 100, 900)]
    [TestCase("oggenc -c LOOPSTART=soon in.wav -o out", 0, 900)]
    [TestCase("opusenc --comment LoopStart=4800 --comment LoopEnd=9600 in.wav out", 100, 200)]
    [TestCase("flac -T LOOP_START=4800 -T LOOP_END=999999 in.wav -o out", 100, 900)]
    public void CommentsGiveThem(string command, double start, double end)
    {
        using var tools = new Encoders();
        using var game = Hearing.Loaded(tools.Encode(command, 48000, 1), streamed: true);
        var clip = game.Game.Cache.Audio["it"];

        Assert.That((clip.LoopStart, clip.LoopEnd), Is.EqualTo((start, end)));
    }

    [Test]
    public void ThoseSetInCodeOutlastAReloadAndLeaveMarkersAlone()
    {
        using var game = Hearing.Loaded(WavWithLoop(Start, End - 1));
        var clip = game.Game.Cache.Audio["it"].SetLoopPoints(250);
        clip.ReplaceWith(Hearing.Clip(0.3, time => 3 * time));
        var whole = game.Scene.Sound.Play("it", new() { Loop = true });
        var part = game.Scene.Sound.Add("it", new() { Loop = true }).AddMarker(new("part", 0, 300)).Play("part");

        game.Advance(1000 / 3.0);

        Assert.That((whole.Seek, part.Seek), Is.EqualTo((283.3, 33.3)).Within(0.1));
        Assert.Throws<ArgumentOutOfRangeException>(() => clip.SetLoopPoints(200, 100));
    }

    private static float Level(int frame) => 0.9f * frame / Frames;

    private static byte[] WavWithLoop(int first, int last)
    {
        int[] sampler = [60, 0, 0, 20833, 60, 0, 0, 0, 1, 0, 0, 0, first, last, 0, 0];
        byte[] wav = TestTones.Wav([.. Enumerable.Range(0, Frames).Select(Level)], 48000, 1);
        return [.. wav, .. "smpl"u8, .. sampler.SelectMany(BitConverter.GetBytes)];
    }
}
