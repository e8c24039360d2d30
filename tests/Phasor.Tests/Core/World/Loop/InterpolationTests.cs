namespace Phasor.Tests;

[Category("Quick")]
public sealed class InterpolationTests
{
    private readonly List<float> _seenInSteps = [];
    private TestGame _game = null!;
    private Image _mover = null!;
    private Action? _afterMove;

    [SetUp]
    public void MoveAt144PixelsASecond()
    {
        (_afterMove, _game) = (null, Games.With(new State
        {
            Create = s => (_mover = s.Add.Image(0, 0, "box")).Interpolate = true,
            FixedUpdate = (_, time) =>
            {
                _seenInSteps.Add(_mover.X);
                _mover.X += 144 * time.DeltaSeconds;
                _afterMove?.Invoke();
            },
        }));
        _game.FrameRate = 144;
        _seenInSteps.Clear();
        _game.Step(10);
    }

    [TearDown]
    public void Close() => _game.Dispose();

    [Test]
    public void DrawnPositionGainsEvenlyWhileStepsSeeTheTrueOne()
    {
        for (int frame = 0; frame < 200; frame++)
        {
            float before = _mover.X;
            _game.Step();
            Assert.That(_mover.X - before, Is.EqualTo(1).Within(0.01));
        }

        Assert.That(_seenInSteps, Is.EqualTo(_seenInSteps.Select((_, step) => step * 2.4f)).Within(0.01f));
    }

    [Test]
    public void SettingThePositionOutsideAStepTeleports()
    {
        _mover.X = 5000;
        _game.Step();

        Assert.That(_mover.X, Is.InRange(5000, 5002.4));
    }

    [Test]
    public void SettingOneAxisLeavesTheOtherGliding()
    {
        float before = _mover.X;
        _mover.Y = 77;
        _game.Step();

        Assert.That(_mover.Position, Near.To(before + 1, 77, 0.01f));
    }

    [Test]
    public void ResetInsideAStepShowsNoPositionInBetween()
    {
        _afterMove = () =>
        {
            _mover.X = 5000;
            _mover.ResetInterpolation();
        };

        for (int frame = 0; frame < 6; frame++)
        {
            _game.Step();
            Assert.That(_mover.X, Is.LessThan(20).Or.EqualTo(5000));
        }

        Assert.That(_mover.X, Is.EqualTo(5000));
    }

    [Test]
    public void RotationTakesTheShortWayAcrossAWrap()
    {
        _afterMove = () => _mover.Rotation = Angles.Wrap(_mover.Rotation + 0.24f);
        _game.Step(5);

        for (int frame = 0; frame < 100; frame++)
        {
            float before = _mover.Rotation;
            _game.Step();
            Assert.That(Angles.ShortestBetween(before, _mover.Rotation), Is.EqualTo(0.1).Within(0.001));
        }
    }

    [Test]
    public void WritingBackTheShownPositionDoesNotHoldTheObjectBack()
    {
        Image box = null!;
        using var game = Games.With(new State
        {
            Create = s => (box = s.Add.Image(0, 0, "box")).Interpolate = true,
            FixedUpdate = (_, _) => box.X += 10,
            Update = (_, _) => box.X = Math.Clamp(box.X, 0, 800),
        });

        game.Step(11);
        box.Interpolate = false;

        Assert.That(box.X, Is.EqualTo(110), "Turning interpolation off should leave the true position.");
    }
}
