namespace Phasor.Tests;

[Category("Quick")]
public sealed class AwaitingTests
{
    [Test]
    public void TaskEndedOnAnotherThreadResumesOnTheGameThreadInAFrame()
    {
        using var game = Games.With();
        var work = new TaskCompletionSource();
        int? thread = null;
        game.Scene.Run(async () =>
        {
            await work.Task;
            thread = Environment.CurrentManagedThreadId;
        });

        var worker = new Thread(work.SetResult);
        worker.Start();
        worker.Join();
        Assert.That(thread, Is.Null);

        game.Step();
        Assert.That(thread, Is.EqualTo(Environment.CurrentManagedThreadId));
    }

    [Test]
    public void NothingResumesWhileTheSceneIsPaused()
    {
        using var game = Games.With();
        var signal = new AwaitableSource();
        bool? result = null;
        game.Scene.Run(async () => result = await signal);

        game.Scene.Scenes.Pause();
        signal.Complete();
        game.Step(3);
        Assert.That(result, Is.Null);

        game.Scene.Scenes.Resume();
        game.Step();
        Assert.That(result, Is.True);
    }

    [Test]
    public void NothingResumesAfterShutdownNotEvenFinally()
    {
        using var game = Games.With();
        var scene = game.Scene;
        var signal = new AwaitableSource();
        var log = new List<string>();
        var cancelled = new TaskCompletionSource();
        scene.Lifetime.Register(cancelled.SetCanceled);
        foreach (var wait in (Func<Task>[])[signal.AsTask, () => cancelled.Task])
        {
            scene.Run(async () =>
            {
                try
                {
                    await wait();
                }
                finally
                {
                    log.Add("finally");
                }
            });
        }

        scene.Scenes.Stop();
        game.Step();
        signal.Complete();
        game.Step(2);

        Assert.That((scene.Lifetime.IsCancellationRequested, cancelled.Task.IsCanceled), Is.EqualTo((true, true)));
        Assert.That(log, Is.Empty);
    }

    [Test]
    public void ExceptionInAnAsyncHandlerLeavesThroughStepEvenIfTheSceneStops()
    {
        using var game = Games.With();
        var scene = game.Scene;
        scene.Input.PointerDown += async _ =>
        {
            await Task.Yield();
            scene.Scenes.Stop();
            throw new FormatException("lost?");
        };

        Assert.That(() => game.Click(1, 1), Throws.TypeOf<FormatException>());
    }

    [Test]
    public void ExceptionInARoutineLeavesThroughStep([Values] bool awaitsFirst)
    {
        using var game = Games.With();
        game.Scene.Run(async () =>
        {
            if (awaitsFirst)
                await Task.Yield();
            throw new FormatException("lost?");
        });

        Assert.That(() => game.Step(), Throws.TypeOf<FormatException>());
        Assert.That(() => game.Step(), Throws.Nothing);
    }

    [Test]
    public void RoutineThatIsCancelledByAnythingButShutdownIsReported()
    {
        using var game = Games.With();
        game.Scene.Run(async () =>
        {
            await Task.Yield();
            throw new TaskCanceledException("a download timed out");
        });

        Assert.That(() => game.Step(), Throws.TypeOf<TaskCanceledException>());
    }

    [Test]
    public void EndlessYieldRunsOnceAFrame()
    {
        using var game = Games.With();
        int laps = 0;
        game.Scene.Run(async () =>
        {
            for (; ; laps++)
                await Task.Yield();
        });

        game.Step(5);

        Assert.That(laps, Is.EqualTo(5));
    }

    [Test]
    public void StepLeavesTheCallersContextAsItWas()
    {
        var before = SynchronizationContext.Current;
        using var game = Games.With(new State { Update = (_, _) => throw new FormatException() });

        Assert.That(() => game.Step(), Throws.TypeOf<FormatException>());
        Assert.That(SynchronizationContext.Current, Is.SameAs(before));
    }

    [Test]
    public void TaskEndedDuringAPauseResumesOnlyAfterIt()
    {
        var door = new TaskCompletionSource();
        bool resumed = false;
        using var game = Games.With(new State
        {
            Create = s => s.Run(async () =>
            {
                await door.Task;
                resumed = true;
            }),
            PauseUpdate = (_, _) => door.TrySetResult(),
        });

        game.Game.Pause();
        game.Step(3);
        Assert.That(resumed, Is.False);

        game.Game.Resume();
        game.Step();
        Assert.That(resumed);
    }
}
