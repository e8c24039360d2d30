using System.Diagnostics.CodeAnalysis;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Testing;

/// <summary>The game's seed, and what is done to it.</summary>
internal sealed record Script(long Seed, IReadOnlyList<HuntStep> Steps);

/// <summary>One game, from its start to its end or its failure.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Run disposes of its game.")]
internal sealed class Trial(Func<GameConfig> makeConfig, HuntOptions options, ImageCache images, Script script)
{
    private const int FramesBetweenLooks = 20;

    private readonly List<HuntStep> _played = [];
    private TestGame? _game;
    private long _pulse, _framesAtStep;
    private HuntStep? _current;
    private Exception? _error;
    private volatile bool _isAbandoned;
    private (long Frame, Scene? Top) _lastLook;

    /// <summary>With this it goes on after the script, with new steps for the hunt's duration.</summary>
    public RandomSource? Improvising { get; init; }

    /// <summary>What the hunt had seen before. It is only read.</summary>
    public IReadOnlySet<Sight>? Known { get; init; }

    /// <summary>Gets its recording.</summary>
    public Stream? Recording { get; init; }

    public bool RecordsDetails { get; init; }

    /// <summary>A recording to play, in place of the script.</summary>
    public byte[]? Replayed { get; init; }

    /// <summary>The steps that were taken, of which the last may have been cut short by the failure.</summary>
    public Script Played => script with { Steps = _played };

    /// <summary>What was new, with how many steps it took to see it.</summary>
    public OrderedDictionary<Sight, int> Seen { get; } = [];

    public IReadOnlyList<string> Used { get; private set; } = [];

    public Exception? Error => _error;

    /// <summary>The rule that was being checked when the error came, if any.</summary>
    public TestRule? BrokenRule { get; private set; }

    /// <summary>The types of the scenes in the config, where they have been seen.</summary>
    public Dictionary<string, Type> SceneTypes { get; } = [];

    public Replay? Replay { get; private set; }

    public long Frames { get; private set; }

    public double GameTime { get; private set; }

    /// <summary>It changes with each frame, so that another thread can tell that the game has not hung.</summary>
    public long Pulse => Volatile.Read(ref _pulse);

    public void Run()
    {
        try
        {
            Play();
        }
        catch (Exception e)
        {
            Fail(e);
        }

        try
        {
            _game?.Dispose();
        }
        catch (Exception e)
        {
            _error ??= e;
        }

        // A round keeps its trials, and need not keep their games.
        _game = null;
        _lastLook = default;
    }

    /// <summary>Takes the frame that another thread is in for one that never ends. If it does end, the game is shut down.</summary>
    public void Abandon()
    {
        _isAbandoned = true;
        Fail(new HangException());
    }

    private void Fail(Exception error)
    {
        if (Interlocked.CompareExchange(ref _error, error, null) is not null)
            return;

        // The frames that never came are not part of it. A rule is checked once its frame has been counted.
        long into = Frames - _framesAtStep + (BrokenRule is null ? 1 : 0);
        if (_current is { } step && into <= step.Wait)
            _played[^1] = new(StepKind.Wait) { Wait = (int)into };
    }

    private void Play()
    {
        var config = makeConfig();
        var renderer = config.Renderer is RendererKind.GL or RendererKind.Canvas ? null : new BlankRenderer();
        var run = new RunOptions { Replay = Replayed is null ? options.StartFrom : null };
        var game = _game = new(config with { Seed = script.Seed, StorageBackend = null }, renderer, run, Prepare) { CountsFrames = false };
        game.FrameEnded += EndFrame;
        NoteScenes(game);
        if (Replayed is not null)
        {
            game.ReplayToEnd();
            return;
        }

        if (options.StartFrom is not null)
            game.TakeOver();
        foreach (var rule in options.Rules)
        {
            var check = rule.Follow(game);
            game.FrameEnded += delta =>
            {
                BrokenRule = rule;
                check(delta);
                BrokenRule = null;
            };
        }

        foreach (var step in script.Steps.TakeWhile(_ => game.Game.ExitCode is null))
            Take(game, step);
        if (Improvising is not null)
            Improvise(game, new(game, Improvising));
    }

    private void Prepare(Game game)
    {
        // The same warning would come in every run.
        game.Warned += _ => { };
        game.ImageCache = images;
        game.RecordsDetails = RecordsDetails;
        if (Replayed is not null)
            game.StartReplay(new MemoryStream(Replayed));
        Replay = game.Replay;
        if (Recording is not null)
            game.StartRecording(Recording, Replay?.Info.Arguments ?? []);
    }

    private void Improvise(TestGame game, Player player)
    {
        Used = player.Used;
        for (double end = GameTime + options.Duration; GameTime < end && game.Game.ExitCode is null;)
        {
            // What the last step did shows a frame later, and the next aims at things where they are after the pause.
            if (player.NextPause() is > 0 and var frames)
            {
                Take(game, new(StepKind.Wait) { Wait = frames });
                if (game.Game.ExitCode is not null)
                    return;
                Look(game);
            }

            Take(game, player.Next());
        }
    }

    private void Look(TestGame game)
    {
        var top = TestObjects.ShownScenes(game).LastOrDefault();
        if (Frames - _lastLook.Frame < FramesBetweenLooks && top == _lastLook.Top)
            return;

        _lastLook = (Frames, top);
        foreach (var sight in Sightings.Of(game).Where(sight => !Known!.Contains(sight)))
            Seen.TryAdd(sight, _played.Count);
    }

    private void Take(TestGame game, HuntStep step)
    {
        _played.Add(step);
        _current = step;
        _framesAtStep = Frames;
        game.Step(step.Wait);
        if (!step.Act(game))
            _played[^1] = new(StepKind.Wait) { Wait = step.Wait };
        _current = null;
        NoteScenes(game);
    }

    private void NoteScenes(TestGame game)
    {
        if (Recording is null)
            return;

        foreach (var scene in TestObjects.ShownScenes(game))
            SceneTypes.TryAdd(scene.Key, scene.GetType());
    }

    private void EndFrame(double delta)
    {
        if (_isAbandoned)
            throw new OperationCanceledException();

        Frames++;
        GameTime += delta;
        Volatile.Write(ref _pulse, Frames);
    }

    /// <summary>Draws nothing, and gives clear pictures to a game that reads them.</summary>
    private sealed class BlankRenderer : GameRenderer
    {
        public override RendererKind Kind => RendererKind.GL;

        public override bool DrawsEveryFrame => false;

        public override void BeginFrame(int width, int height)
        {
        }

        public override void Draw(BatchChunk chunk)
        {
        }

        public override void EndFrame()
        {
        }

        public override void Present()
        {
        }

        public override PixelBuffer Read(Texture? target, PixelRect area) => new(area.Width, area.Height);
    }
}
