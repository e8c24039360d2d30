using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Platform;

namespace Phasor;

/// <summary>
/// Runs a game so that it can go back to any frame, with a timeline in its inspector. State cannot be copied, so going back makes the
/// game afresh and replays its input without drawing or sound. From then on, saves stay in memory.
/// </summary>
public sealed class Rewinder : IDisposable
{
    private const double UsualDelta = 1000.0 / 60;

    // In milliseconds. Playing that has fallen further behind than this lets the rest go.
    private const double MostBehind = 100;

    private readonly RewindConfig _config;
    private readonly DeviceState _devices = new();
    private readonly List<PlatformEvent> _scaled = new(capacity: 256);
    private readonly GatedAudio? _audio;
    private readonly TimelineBar _bar;
    private Take _take;
    private byte[]? _recording;
    private AfterSeek _afterSeek;
    private double _behind;
    private int _codeEdits = CodeEdits.Count;
    private int _stepsOwed;

    // Where it was going when an error stopped it.
    private long? _wantedFrame;
    private bool _isClosed, _isTouched;

    /// <summary>Takes charge of a game that has its renderer and has not booted. It disposes of that and of those that follow it.</summary>
    /// <exception cref="RecordingException">The config's recording cannot be played.</exception>
    public Rewinder(Game game, RewindConfig config)
    {
        ArgumentNullException.ThrowIfNull(game);
        _config = config ?? throw new ArgumentNullException(nameof(config));
        game.AudioDevice = null;
        game.ImageCache ??= new();
        _audio = config.Audio is { } audio ? new(audio) : null;
        _recording = config.Recording;
        _isTouched = config.FollowsEdits || _recording is null;
        Saves = _recording is null ? CopyOf(game.Storage.Backend) : config.Saves;
        KeepsSaves = _recording is null;
        if (_recording is not null)
            History.Read(_recording, config.RecordingName, game.Config.Limits);

        _take = new(game, config, History, _recording, Saves);
        _bar = new(this);
        _bar.Attach(_take.Inspector);
        if (IsLive)
            _take.Tape.CopyTo(config.Copies);
    }

    /// <summary>Raised when the rewinder has replaced its <see cref="Game"/>.</summary>
    public event Action<Game>? GameReplaced;

    /// <summary>Raised when the game has thrown. The rewinder then goes to the frame before, and pauses.</summary>
    public event Action<Exception>? Failed;

    private enum AfterSeek
    {
        Pause,
        Play,
        TakeOver,
    }

    /// <summary>The game that is running now.</summary>
    public Game Game => _take.Game;

    /// <summary>How many frames of the run the current <see cref="Game"/> has been through.</summary>
    public long Frame => _take.Frame;

    /// <summary>How many frames the run has.</summary>
    public long Length => History.Length;

    /// <summary>The run's scene changes, warnings and errors, in order, as far as it has been played.</summary>
    public IReadOnlyList<RunMark> Marks => History.Marks;

    /// <summary>The frame that a seek is on its way to, or null.</summary>
    public long? SeekTarget { get; private set; }

    /// <summary>The frame that <see cref="Return"/> goes to: where the run is, or where it was going when an error stopped it.</summary>
    public long Bookmark => _wantedFrame ?? SeekTarget ?? Frame;

    /// <summary>Whether the game takes the player's input, and not a recording's.</summary>
    public bool IsLive => _take.Replay is null;

    /// <summary>Whether the rewinder is paused, so that no frames run.</summary>
    public bool IsPaused { get; private set; }

    /// <summary>The playback speed, as a multiple of the recorded speed, from 1/16 to 64. Defaults to 1.</summary>
    public double Speed { get; set => field = Guard.InRange(value, 1.0 / 16, 64); } = 1;

    /// <summary>The stretch of frames that playing repeats, or null.</summary>
    public (long From, long To)? Loop
    {
        get;
        set => field = value is not { } loop || (loop.From >= 0 && loop.From < loop.To && loop.To <= Length)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Loop), value, $"Use two different frames from 0 to {Length}, in order.");
    }

    /// <summary>The saves that the run began with, or null for a recording that came without them.</summary>
    public StorageBackend? Saves { get; }

    /// <summary>Whether the game still writes to the player's real saves, which ends with the first seek backwards.</summary>
    public bool KeepsSaves { get; private set; }

    /// <summary>The latest error that the rewinder has stopped short of, until the run is taken over or the code is edited.</summary>
    public Exception? Error { get; private set; }

    /// <summary>Whether the host should end: the window was closed, the game has quit, or a replay that nobody touched is over.</summary>
    public bool HasEnded =>
        _isClosed || ((IsLive || !_isTouched) && Game.ExitCode is not null) || (!_isTouched && !_take.Replay!.HasFramesLeft);

    internal RunHistory History { get; } = new();

    internal bool FollowsEdits => _config.FollowsEdits;

    /// <summary>Whether the scenes can be drawn. If not, the picture from before is shown.</summary>
    internal bool HasPicture => !_take.IsBroken && (SeekTarget is null || !_bar.HasOldPicture);

    /// <summary>Goes to a frame over the next ticks, and pauses there. The rest of the run is kept until <see cref="TakeOver"/>.</summary>
    public void Seek(long frame)
    {
        Guard.InRange(frame, 0, Length, nameof(frame));
        _wantedFrame = null;
        Seek(frame, AfterSeek.Pause);
    }

    /// <summary>Ends a seek at the frame that it has got to.</summary>
    public void CancelSeek()
    {
        if (SeekTarget is not null)
            Seek(Frame, AfterSeek.Pause);
    }

    /// <summary>Pauses the rewinder, so that no frames run.</summary>
    public void Pause()
    {
        _isTouched = true;
        _afterSeek = AfterSeek.Pause;
        IsPaused = true;
    }

    /// <summary>Plays on through the run, or takes over if that has no frames left.</summary>
    public void Play()
    {
        _afterSeek = AfterSeek.Play;
        _behind = 0;
        IsPaused = SeekTarget is not null || _take.IsBroken;
        if (!IsPaused && Frame == Length && Loop is null)
            TakeOver();
    }

    /// <summary>Goes one frame on, and pauses. At the end of the run that is a new frame.</summary>
    public void Step()
    {
        long from = SeekTarget ?? Frame;
        if (from < Length)
        {
            Seek(from + 1);
            return;
        }

        TakeOver();
        Pause();
        _stepsOwed++;
    }

    /// <summary>Gives the player control from this frame on, or from the end of a seek. The rest of the run is dropped.</summary>
    public void TakeOver()
    {
        _isTouched = true;
        _afterSeek = AfterSeek.TakeOver;
        if (SeekTarget is not null || _take.IsBroken)
            return;

        if (!IsLive && Attempt(_take.TakeOver))
            _take.Tape.CopyTo(_config.Copies);
        IsPaused = !IsLive || _take.IsBroken;
        Loop = null;
        if (!IsPaused)
            ForgetError();
    }

    /// <summary>Replays the run up to where it is, or the loop from its start, as the code and the assets are now.</summary>
    public void Return()
    {
        var after = !IsPaused ? (IsLive ? AfterSeek.TakeOver : AfterSeek.Play) : SeekTarget is null ? AfterSeek.Pause : _afterSeek;
        long frame = Bookmark;
        ForgetError();
        Restart();
        Seek(Loop?.From ?? frame, Loop is null ? after : AfterSeek.Play);
    }

    /// <summary>Hands the inspector its events, runs the frames that are due, and draws.</summary>
    /// <param name="delta">The milliseconds since the last tick.</param>
    /// <param name="events">What has happened to the real window and devices since then.</param>
    public void Tick(double delta, params ReadOnlySpan<PlatformEvent> events)
    {
        _bar.Advance(Guard.NotNegative(delta, nameof(delta)));
        if (FollowsEdits && _codeEdits != CodeEdits.Count)
            Return();
        _codeEdits = CodeEdits.Count;
        events = Intercept(events);

        bool isDrawn = false;
        if (SeekTarget is not null)
            ContinueSeek();
        else if (IsLive && (!IsPaused || _stepsOwed > 0) && !_isClosed)
            isDrawn = RunLiveFrame(IsPaused ? UsualDelta : delta, events);
        else if (!IsPaused)
            isDrawn = ContinuePlaying(delta);

        if (!isDrawn || !IsLive)
            _take.MissEvents();
        _devices.Follow(events);
        _audio?.IsAudible = !IsPaused && (IsLive || Speed == 1);
        if (!isDrawn)
            Redraw();
        if (!IsLive || IsPaused)
            Game.Requests.Release();
    }

    /// <summary>Shuts the game down, and closes the copies of its recording.</summary>
    public void Dispose()
    {
        try
        {
            Game.Dispose();
        }
        finally
        {
            _audio?.CloseForGood();
            foreach (var copy in _config.Copies)
                copy.Dispose();
        }
    }

    private static MemoryStorage CopyOf(StorageBackend saves)
    {
        var copy = new MemoryStorage();
        foreach (string name in saves.List())
            copy.Write(name, saves.Read(name));
        return copy;
    }

    private ReadOnlySpan<PlatformEvent> Intercept(ReadOnlySpan<PlatformEvent> events)
    {
        // While no live frames run, the picture has the size that the window had then, and is stretched over the real one.
        var scale = (IsLive && !IsPaused) || _devices.Window.Size is not { X: > 0, Y: > 0 } real
            ? Vector2.One
            : Game.Scale.WindowSize / real;
        _scaled.Clear();
        foreach (ref readonly var next in events)
        {
            // Neither is recorded, or the run would end or pause there whenever it is replayed.
            if (next.Kind == PlatformEventKind.CloseRequested)
                _isClosed = true;
            else if (next.Kind == PlatformEventKind.FocusLost && FollowsEdits)
                IsPaused |= IsLive;
            else if (next.Kind is >= PlatformEventKind.PointerMove and <= PlatformEventKind.Wheel)
                _scaled.Add(next with { Position = next.Position * scale });
            else
                _scaled.Add(next);
        }

        var left = _take.Inspector.Input.Filter(CollectionsMarshal.AsSpan(_scaled));
        foreach (ref readonly var next in left)
        {
            if (_bar.WaitsForAnyPress && DeviceState.IsPress(next))
                TakeOver();
        }

        return left;
    }

    private void Seek(long frame, AfterSeek after)
    {
        Pause();
        if (frame < Frame || _take.IsBroken)
            Restart();
        SeekTarget = frame;
        _afterSeek = after;
    }

    private void ForgetError()
    {
        Error = null;
        _wantedFrame = null;
    }

    private void Restart()
    {
        var old = _take;
        if (HasPicture && Game.HasBooted)
            _bar.KeepPicture();
        if (IsLive)
        {
            _recording = [.. old.Tape.ToArray(), (byte)RecordKind.End];
            old.Tape.EndCopies();
        }

        // A scene may save as it shuts down.
        _audio?.IsAudible = false;
        KeepsSaves = false;
        old.Game.Storage.StandIn = new MemoryStorage();
        old.Game.Warnings.Observer = null;
        try
        {
            old.Game.Dispose();
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            Failed?.Invoke(e);
        }

        var game = _config.MakeGame();
        game.ImageCache = old.Game.ImageCache;
        _take = new(game, _config, History, _recording, Saves);
        _bar.Attach(_take.Inspector);
        GameReplaced?.Invoke(Game);
    }

    private void ContinueSeek()
    {
        var take = _take;
        Game.AudioDevice = null;
        bool goesOn = Attempt(take.Boot);
        for (bool isFirst = true; goesOn && Frame < SeekTarget && (isFirst || _config.HasTimeLeft()); isFirst = false)
            goesOn = PlayFrame(isSeen: false);
        if (!goesOn || Frame < SeekTarget)
            return;

        SeekTarget = null;
        _bar.DropPicture();
        if (_afterSeek == AfterSeek.TakeOver)
            TakeOver();
        else if (_afterSeek == AfterSeek.Play)
            Play();
    }

    private bool ContinuePlaying(double delta)
    {
        double NextDelta() => History.TimeAt(Frame + 1) - History.TimeAt(Frame);

        long end = Loop?.To ?? Length;
        bool isDrawn = false;
        _behind = Math.Min(_behind + delta * Speed, Math.Max(MostBehind * Speed, NextDelta()));
        Game.AudioDevice = Speed == 1 ? _audio : null;
        while (Frame < end && _behind >= NextDelta() / 2 && !isDrawn)
        {
            _behind -= NextDelta();
            isDrawn = Frame + 1 == end || _behind < NextDelta() || !_config.HasTimeLeft();
            if (!PlayFrame(isDrawn))
                return false;
        }

        if (Frame >= end && Loop is { } loop && !isDrawn)
            Seek(loop.From, AfterSeek.Play);
        else if (Frame >= end && Loop is null)
            IsPaused = true;
        return isDrawn;
    }

    /// <returns>False if the game threw or quit, and so the rewinder has turned to another frame.</returns>
    private bool PlayFrame(bool isSeen)
    {
        try
        {
            _take.PlayFrame(isSeen);
        }
        catch (Exception e) when (MayHold(e))
        {
            StopShortOf(e);
            return false;
        }

        if (Game.ExitCode is null)
            return true;

        if (_isTouched)
            Seek(Frame - 1, AfterSeek.Pause);
        return false;
    }

    private bool RunLiveFrame(double delta, ReadOnlySpan<PlatformEvent> events)
    {
        _stepsOwed = Math.Max(0, _stepsOwed - 1);
        Game.AudioDevice = _audio;
        try
        {
            _take.Boot();
            _take.RunLiveFrame(delta, events, _devices);
            return true;
        }
        catch (Exception e) when (Frame > 0 && MayHold(e))
        {
            StopShortOf(e);
            return false;
        }
    }

    private void Redraw()
    {
        if (!HasPicture || !Attempt(_take.Boot) || !Attempt(Game.Redraw))
            Game.SceneRenderer.DrawWithoutScenes();
    }

    private bool Attempt(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception e) when (MayHold(e))
        {
            StopShortOf(e);
            return false;
        }
    }

    // A debugger should stop where it was thrown.
    private static bool MayHold(Exception error) => !Debugger.IsAttached && error is not (PlatformException or OutOfMemoryException);

    private void StopShortOf(Exception error)
    {
        _take.IsBroken = true;
        History.Mark(Frame, RunMarkKind.Error, $"{error.GetType().Name}: {error.Message}");
        bool isNew = Error?.Message != error.Message;
        Error = error;
        _wantedFrame = Math.Max(_wantedFrame ?? 0, SeekTarget ?? Frame);
        if (Frame > 0)
        {
            Seek(Frame - 1, AfterSeek.Pause);
        }
        else
        {
            Pause();
            SeekTarget = null;
        }

        if (isNew)
            Failed?.Invoke(error);
    }
}
