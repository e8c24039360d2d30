using Phasor.Platform;

namespace Phasor;

// A frame, in order.
public sealed partial class Game
{
    /// <summary>Starts the first scene without running a frame. The first <see cref="Step"/> does so by itself.</summary>
    public void Boot()
    {
        using var entry = new Entry(this);
        Prepare();
        ThrowFault();
    }

    /// <summary>Runs and draws one frame.</summary>
    /// <param name="delta">The milliseconds since the last frame. No more than <see cref="GameConfig.MaxDelta"/> are used.</param>
    /// <param name="events">What has happened since the last frame, oldest first.</param>
    public void Step(double delta, params ReadOnlySpan<PlatformEvent> events)
    {
        delta = Math.Min(Guard.NotNegative(delta, nameof(delta)), Config.MaxDelta);
        using var entry = new Entry(this);
        bool advances = !IsPaused || _advanceOnce;
        _advanceOnce = false;

        // A recording has only what was meant for the game, so it plays the same with or without the inspector.
        if (EventFilter is not null && Journal is not { HasFilteredEvents: true })
            events = EventFilter(events);
        Profile.Enter(FramePart.Loading);
        Journal?.BeginFrame(delta, events);
        SceneRenderer.CheckDevice();
        HotReload.Update(delta);
        Prepare();
        if (advances)
            Time = new() { Now = Time.Now + delta, Delta = delta, UnscaledDelta = delta, Frame = Time.Frame + 1 };
        Device.Time = Time.Now;
        Profile.Enter(FramePart.Input);
        _intake.Begin(events, Time.Now, delta);
        Input.Settings.Devices.BeginFrame();
        Input.Process(_intake.Frame, raiseEvents: true);
        HandleWindowEvents(events);

        var time = advances ? Time : Time with { Delta = 0, UnscaledDelta = delta };
        Profile.Enter(FramePart.Update);
        if (advances)
        {
            Phases.Run(GamePhase.PreUpdate, time);
            PreUpdate?.Invoke(time);
            _director.Update(time, _intake.Frame);
            PostUpdate?.Invoke(time);
        }
        else
        {
            _director.UpdateWhileGamePaused(delta, _intake.Frame);
            PauseUpdate?.Invoke(time);
        }

        _intake.End(Input.DefaultCursor);
        Continuations.Drain();
        Profile.Enter(FramePart.Plugins);
        Phases.Run(GamePhase.EndOfFrame, time);
        _director.EndFrame();
        ThrowFault();
        Journal?.EndFrame();
        if (!Screen.IsMinimized)
            DrawFrame();
        Profile.EndFrame();
    }

    /// <summary>Draws the scenes as they are now, without updating them, also with a renderer that leaves frames out.</summary>
    public void Redraw()
    {
        using var entry = new Entry(this);
        _director.EndFrame();
        SceneRenderer.Draw(isRead: true);
    }

    private void DrawFrame()
    {
        Profile.Enter(FramePart.Drawing);
        PreRender?.Invoke(Time);
        SceneRenderer.Draw(isRead: false);
        PostRender?.Invoke(Time);
    }

    private void Prepare()
    {
        if (!HasBooted)
        {
            HasBooted = true;
            Journal?.Boot();
            foreach (var factory in Config.Plugins.ForGame)
                _plugins.Add(factory());
        }

        _director.Prepare();
    }

    private void StartPlugin(GamePlugin plugin)
    {
        plugin.Game = this;
        _pluginShutdowns.Add(plugin.Shutdown);
        plugin.Start();
    }

    private void SetPaused(bool paused)
    {
        if (paused == IsPaused)
            return;

        IsPaused = paused;
        (paused ? Paused : Resumed)?.Invoke(this);
    }

    private void HandleWindowEvents(ReadOnlySpan<PlatformEvent> events)
    {
        foreach (ref readonly var next in events)
        {
            switch (next.Kind)
            {
                case PlatformEventKind.CloseRequested: Quit(); break;
                case PlatformEventKind.PauseRequested: Pause(); break;
                case PlatformEventKind.ResumeRequested: Resume(); break;
                case PlatformEventKind.StepRequested: AdvanceOneFrame(); break;
                case >= PlatformEventKind.WindowPlaced: WindowState.Follow(next); break;
                case PlatformEventKind.FocusLost when HasFocus:
                case PlatformEventKind.FocusGained when !HasFocus:
                    HasFocus = !HasFocus;
                    (HasFocus ? FocusGained : FocusLost)?.Invoke(this);
                    break;
            }
        }
    }

    private void ThrowFault()
    {
        if (Faults.TryDequeue(out var fault))
            fault.Throw();
    }

    /// <summary>Marks a call from the host: it must not be nested in another, and awaits inside it resume in the game.</summary>
    private readonly ref struct Entry
    {
        private readonly Game _game;
        private readonly ContinuationQueue.Scope _scope;

        public Entry(Game game)
        {
            ObjectDisposedException.ThrowIf(game._isDisposed, game);
            if (game.IsBusy)
                throw new InvalidOperationException(
                    "A game cannot be stepped or disposed from inside its own frame. To end it, call Quit.");

            game.IsBusy = true;
            _game = game;
            _scope = game.Continuations.Enter();
        }

        public void Dispose()
        {
            _game.IsBusy = false;
            _scope.Dispose();
        }
    }
}
