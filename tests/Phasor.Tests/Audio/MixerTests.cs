using Phasor.Audio;

namespace Phasor.Tests;

public sealed class MixerTests
{
    [TestCase(2f, 0f, 2.0)]
    [TestCase(0.5f, 0f, 0.5)]
    [TestCase(1f, 700f, 1.4983070768766815)]
    [TestCase(1.5f, -1200f, 0.75)]
    public void RateAndDetuneChangePitchAndLength(float rate, float detune, double speed)
    {
        using var game = Hearing.With(0.3, Hearing.Tone(3000), rate: 44100);
        game.Scene.Sound.Play("it", new() { Rate = rate, Detune = detune });
        float[] heard = game.Listen(700).Side(0);

        Assert.That(heard.HeardLength, Is.EqualTo(0.3 * Hearing.Rate / speed).Within(2));
        Assert.That(heard.ErrorFrom(Hearing.Tone(3000 * speed), 200, 6000), Is.LessThan(0.0005));
    }

    [Test]
    public void WhatIsSpedUpPastHearingDoesNotFoldBack()
    {
        using var game = Hearing.With(0.3, Hearing.Tone(18000));
        game.Scene.Sound.Play("it", new() { Rate = 2 });

        Assert.That(game.Listen(100)[400..].Peak, Is.LessThan(0.0005));
    }

    [TestCase(0f, 0.1f, 0.1f)]
    [TestCase(-1f, 0.1f, 0f)]
    [TestCase(0.5f, 0.070711f, 0.1f)]
    public void VolumesMultiplyAndPanTurnsTheFarSideDown(float pan, float left, float right)
    {
        using var game = Hearing.With(1, _ => 0.8);
        var sounds = game.Scene.Sound;
        game.Game.Sound.Volume = 0.5f;
        sounds.Effects.Volume = 0.5f;
        sounds.Music.Mute = true;
        sounds.Play("it", new() { Volume = 0.5f, Pan = pan });
        sounds.Play("it", new() { Bus = sounds.Music });
        sounds.Play("it", new() { Mute = true });

        Assert.That(game.Listen(50)[^2..], Is.EqualTo(new[] { left, right }).Within(1e-6));
    }

    [Test]
    public void SourceIsHeardFromTheListener()
    {
        using var game = Hearing.With(1, _ => 0.5);
        var thing = game.Scene.Add.Image(400, 300, "box");
        game.Scene.Sound.Play("it", new() { Source = new() { FollowTarget = thing } });
        float[] HeardAt(float x)
        {
            thing.X = x;
            return game.Listen(50)[^2..];
        }

        Assert.That(HeardAt(400), Is.All.EqualTo(0.5f));
        Assert.That(HeardAt(950), Is.Ordered.And.Some.EqualTo(0.125f).And.Some.LessThan(0.02f));
        Assert.That(HeardAt(-150), Is.Ordered.Descending.And.Some.EqualTo(0.125f));
        Assert.That(HeardAt(1400), Is.All.Zero);
        game.Scene.Sound.Listener = thing;
        Assert.That(HeardAt(1400), Is.All.EqualTo(0.5f));
    }

    [Test]
    public void NothingClicks()
    {
        // The worst sound for it: every edge is a step of 0.9.
        using var game = Hearing.With(0.5, time => 0.9 * double.CosPi(2 * time));
        var sound = game.Scene.Sound.Add("it");
        Action[] changes =
        [
            () => sound.Play(), () => sound.Volume = 0, () => sound.Volume = 1, () => sound.Pan = 1, () => sound.Pan = 0,
            () => sound.Seek = 0, () => sound.Pause(), () => sound.Resume(), game.Game.Pause, game.Game.Resume, () => sound.Mute = true,
            () => sound.Mute = false, () => sound.Play(), () => sound.Stop(), () => sound.Play(new() { Seek = 480 }),
        ];
        List<float> heard = [0];
        foreach (var change in changes)
        {
            change();
            heard.AddRange(game.Listen(50).Side(0));
        }

        Assert.That(heard.Max(), Is.GreaterThan(0.89));
        Assert.That(heard[^1], Is.Zero);
        Assert.That(heard.ToArray().LargestStep, Is.LessThan(0.01));
    }

    [Test]
    public void LoudMixIsLimitedWithoutDistortionAndRecovers()
    {
        using var game = Hearing.With(2, Hearing.Tone(750));
        game.Scene.Sound.Play("it");
        for (int i = 0; i < 15; i++)
            game.Scene.Sound.Play("it").FadeOut(600);
        float[] heard = game.Listen(2000).Side(0);

        Assert.That(heard.Peak, Is.InRange(0.99, 1));
        Assert.That(heard.ErrorFrom(Hearing.Tone(750, 1), 1000, 4000), Is.LessThan(0.03));
        Assert.That(heard.ErrorFrom(Hearing.Tone(750), 90_000, 95_000), Is.LessThan(0.001));
    }

    [Test]
    public void TailIsHeardThoughTheGameHasMovedOn()
    {
        using var game = Hearing.With(0.01, _ => 0.5);
        game.Listen(17);
        var sound = game.Scene.Sound.Play("it");
        game.Step(3);
        game.Scene.Scenes.Stop();
        game.Step();

        Assert.That(sound.Outcome, Is.True);
        Assert.That(game.Listen(50).Side(0).Count(sample => sample > 0), Is.EqualTo(479));
    }

    [TestCase(799)]
    [TestCase(801)]
    public void DeviceWhoseClockIsOffIsKeptInStep(int framesPerStep)
    {
        // Each sample tells the time. Left alone, the device would be 125 ms out.
        using var game = Hearing.With(110, time => time / 128, rate: 1000);
        var sound = game.Scene.Sound.Play("it");
        float[] block = new float[2 * framesPerStep];
        for (int frame = 0; frame < 6000; frame++)
        {
            game.Game.Sound.Mix(block);
            game.Step();
        }

        Assert.That(block[^1] * 128_000, Is.EqualTo(sound.Seek).Within(50));
    }

    [Test]
    public void AfterAStallTheMixerGoesBackToTheGame()
    {
        using var game = Hearing.With(8, time => time / 8);
        var sound = game.Scene.Sound.Play("it");
        float[] stall = new float[2 * Hearing.Rate];
        game.Game.Sound.Mix(stall);
        float[] heard = [.. stall, .. game.Listen(500)];

        Assert.That(stall[^1], Is.EqualTo(0.125).Within(0.001));
        Assert.That(heard[^1] * 8000, Is.EqualTo(sound.Seek).Within(20));
        Assert.That(heard.Side(0).LargestStep, Is.LessThan(0.001));
    }

    [Test]
    public void ReplacedClipIsHeardFromTheSameTime()
    {
        using var game = Hearing.With(1, _ => 0.1);
        var sound = game.Scene.Sound.Play("it");
        game.Listen(300);
        sound.Clip.ReplaceWith(Hearing.Clip(2, time => time / 2, rate: 8000));

        Assert.That(game.Listen(200)[^1] * 2000, Is.EqualTo(500).Within(25));
        Assert.That((sound.Duration, Math.Round(sound.Seek)), Is.EqualTo((2000d, 500d)));
    }
}
