using System.Runtime.CompilerServices;
using Phasor.Physics;
using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>Bodies that are reused from a pool, destroyed, or left to run for a long time.</summary>
public sealed class PhysicsLifetimeTests
{
    [Test]
    public void ReusedBodyStartsWithTheMotionOfANewOne([Values(0, 300)] float speed, [Values(0, 5)] int steps)
    {
        using var game = Games.With();
        var shots = game.Physics.AddGroup(() => new Zone(game.Scene, 0, 0, 4, 4), body => body.SetVelocity(speed, 0));
        var shot = shots.Get()!;
        shot.Body.SetVelocity(-50, 70).SetAcceleration(9).SetAngularVelocity(90);
        game.Step(steps);
        shots.KillAndHide(shot);

        var body = shots.Get(1, 1)!.Body;

        Assert.That(body, Is.SameAs(shot.Body));
        Assert.That((body.Velocity, body.Acceleration, body.AngularVelocity), Is.EqualTo((new Vector2(speed, 0), Vector2.Zero, 0f)));
    }

    [Test]
    public void WhatIsDestroyedDuringAPauseIsReleased(
        [Values("physics", "time scale", "scene", "game")] string pause, [Values] BodyKind kind)
    {
        using var game = Games.With();
        var hero = game.AddBox(0, 0, 10, 10).SetGravity(0, 900);
        var (body, collider) = AddFloor(game, hero, kind);
        game.Step(3);
        if (pause == "physics")
            game.Physics.Pause();
        else if (pause == "time scale")
            game.Physics.TimeScale = 0;
        else if (pause == "scene")
            game.Scene.Scenes.Pause();
        else
            game.Game.Pause();
        game.Step();

        DestroyObjectOf(body);
        game.Step();
        GC.Collect();

        Assert.That((body.IsAlive, collider.IsAlive, game.Physics.Bodies.Count), Is.EqualTo((false, false, 1)));
    }

    [Test]
    public void BodyThatIsDestroyedDuringAPauseStillExits()
    {
        using var game = Games.With();
        var hero = game.AddBox(0, 0, 10, 10);
        int exits = 0;
        game.Physics.AddOverlap(hero, game.AddBox(5, 5, 10, 10)).Exited += _ => exits++;
        game.Step();
        game.Physics.Pause();
        hero.Destroy();
        game.Step(3);
        Assert.That(exits, Is.Zero);

        game.Physics.Resume();
        game.Step();

        Assert.That(exits, Is.EqualTo(1));
    }

    [Test]
    public void ColliderEndsWithItsLayer()
    {
        using var game = Games.With();
        var layer = game.AddLevel("#");
        var collider = game.Physics.AddCollider(game.AddBox(0, 0, 1, 1), layer);

        layer.Destroy();
        game.Step(2);

        Assert.That((collider.IsDestroyed, game.Scene.CollidingLayers.Count), Is.EqualTo((true, 0)));
    }

    [Test]
    public void WheelStillTurnsAfterAWeek()
    {
        using var game = Games.With();
        var wheel = game.AddBox(0, 0, 1, 1).SetAngularVelocity(90).GameObject!;
        var still = game.AddBox(0, 0, 1, 1).GameObject!.SetRotation(100);
        wheel.Rotation = MathF.PI / 2 * 7 * 24 * 3600;
        game.Step(2);
        float before = wheel.Rotation;

        game.Step(60);

        Assert.That(Angles.ShortestBetween(before, wheel.Rotation), Is.EqualTo(MathF.PI / 2).Within(1e-3));
        Assert.That(still.Rotation, Is.EqualTo(100), "Only what a step writes is wrapped.");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (WeakReference Body, WeakReference Collider) AddFloor(TestGame game, Body hero, BodyKind kind)
    {
        var floor = game.AddBox(0, 10, 50, 10, kind);
        return (new(floor), new(game.Physics.AddCollider(hero, floor, _ => { })));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void DestroyObjectOf(WeakReference body) => ((Body)body.Target!).GameObject!.Destroy();
}
