namespace Phasor.Tests;

[Category("Quick")]
public sealed class AnimationControlTests
{
    private TestGame _game = null!;
    private AnimationState _anims = null!;

    [SetUp]
    public void Start()
    {
        _game = Games.With();
        _game.Game.Textures.AddSpriteSheet("sheet", new(5, 1), new() { FrameWidth = 1 });
        _game.Game.Anims.Create("walk", new() { Texture = "sheet", FrameRate = 10 });
        _anims = _game.Scene.Add.Sprite(0, 0, "sheet").Anims;
    }

    [TearDown]
    public void End() => _game.Dispose();

    [Test]
    public void PauseKeepsTheFrameAndWhatIsLeftOfItsTime()
    {
        var play = _anims.Play("walk");
        _game.Advance(150);
        _anims.Pause();
        _game.Advance(1000);
        Assert.That((_anims.Progress, _anims.IsPaused, _anims.IsPlaying, play.HasEnded), Is.EqualTo((0.25f, true, false, false)));

        _anims.Resume();
        _game.Advance(50);
        Assert.That((_anims.Progress, _anims.IsPaused, _anims.IsPlaying), Is.EqualTo((0.5f, false, true)));
    }

    [Test]
    public void RestartIsANewPlayWithTheSameDirectionAndTiming([Values] bool isPaused)
    {
        Assert.That(() => _anims.Restart(), Throws.InvalidOperationException);
        var first = _anims.PlayReverse("walk", timing: new() { FrameRate = 20 });
        _game.Advance(100);
        if (isPaused)
            _anims.Pause();

        var second = _anims.Restart();
        bool? awaited = null;
        _game.Scene.Run(async () => awaited = await second);
        Assert.That((first.Outcome, second.HasEnded, _anims.FrameIndex, _anims.Progress), Is.EqualTo((false, false, 4, 0f)));

        _game.Advance(250);
        Assert.That((awaited, second.HasEnded, _anims.FrameIndex, _anims.Progress), Is.EqualTo((true, true, 0, 1f)));
    }

    [Test]
    public void RestartUndoesAReverse([Values] bool yoyo)
    {
        _anims.Play("walk", timing: new() { Yoyo = yoyo });
        _game.Advance(200);
        _anims.Reverse();

        _anims.Restart();
        _game.Advance(100);

        Assert.That(_anims.FrameIndex, Is.EqualTo(1));
    }

    [Test]
    public void IgnoreIfPlayingDoesNotCoverAPausedAnimation()
    {
        _anims.Play("walk");
        _game.Advance(200);
        _anims.Play("walk", ignoreIfPlaying: true);
        Assert.That(_anims.FrameIndex, Is.EqualTo(2));

        _anims.Pause();
        _anims.Play("walk", ignoreIfPlaying: true);
        Assert.That((_anims.FrameIndex, _anims.IsPlaying), Is.EqualTo((0, true)));
    }
}
