namespace Phasor.Tests;

[Category("Quick")]
public sealed class FollowingTests
{
    private static CurvePath Corner => new CurvePath(100, 100).LineTo(200, 100).LineTo(200, 200);

    [Test]
    public void FollowerMovesAtEvenSpeed()
    {
        using var game = Games.With();
        var follower = game.Scene.Add.Follower(new CubicBezierCurve(0, 0, 1, 0, 400, 0, 400, 300), 0, 0, "box");
        follower.StartFollow(new() { Speed = 120 });

        for (int frame = 0; frame < 200; frame++)
        {
            var before = follower.Position;
            game.Step();
            Assert.That(Vector2.Distance(before, follower.Position), Is.EqualTo(2).Within(0.05));
        }
    }

    [Test]
    public void FollowerPausesResumesAndTurnsWithThePath()
    {
        using var game = Games.With();
        var follower = game.Scene.Add.Follower(Corner, 0, 0, "box");
        var run = follower.StartFollow(new() { Duration = 2000, RotateToPath = true, AngleOffset = 10, Yoyo = true });
        (Vector2, float) Pose() => (Vector2.Round(follower.Position), MathF.Round(follower.Angle));

        game.Advance(500);
        follower.PauseFollow();
        game.Advance(700);
        Assert.That((Pose(), follower.IsFollowing), Is.EqualTo(((new Vector2(50, 0), 10f), false)));

        follower.ResumeFollow();
        game.Advance(1000);
        Assert.That(Pose(), Is.EqualTo((new Vector2(100, 50), 100f)));
        game.Advance(1000);
        Assert.That(Pose(), Is.EqualTo((new Vector2(100, 50), -80f)), "On the way back it faces back.");
        game.Advance(1500);
        Assert.That((follower.Position, run.Outcome), Is.EqualTo((Vector2.Zero, (bool?)true)));
    }

    [Test]
    public void AnyObjectFollowsAndOneConfigServesMany()
    {
        using var game = Games.With();
        var config = new FollowConfig { PositionOnPath = true, StartAt = 0.25f, Repeat = -1, Alpha = 0 };
        var first = game.Scene.Add.Container();
        var second = game.Scene.Add.Container();

        first.FollowPath(Corner, config);
        second.FollowPath(new LineCurve(0, 0, 0, 100), config with { From = 1, To = 0 });
        game.Advance(500);

        Assert.That(new[] { first.X, first.Y, first.Alpha, second.X, second.Y }, Is.EqualTo(new[] { 200, 150, 0.25, 0, 25 }).Within(1e-3));
        Assert.That(game.BytesAllocatedIn(100), Is.Zero);
    }
}
