namespace Phasor.Testing;

/// <summary>How a <see cref="BugHunt"/> plays. Every setting has a default that works.</summary>
public sealed record HuntOptions
{
    /// <summary>
    /// The hunt's seed, which decides all the play. The same seed gives the same result on any number of cores. Defaults to 0.
    /// </summary>
    public long Seed { get; init; }

    /// <summary>How many times the game is started. Defaults to 100.</summary>
    public int Runs { get; init => field = Guard.Positive(value); } = 100;

    /// <summary>
    /// The milliseconds of new play in each run. A run may first repeat an earlier one, up to where that found something.
    /// Defaults to 30,000.
    /// </summary>
    public double Duration { get; init => field = Guard.InRange(value, 1, 1e9); } = 30_000;

    /// <summary>What must hold after every frame. Defaults to none.</summary>
    public InvariantList Invariants { get; init => field = value ?? throw new ArgumentNullException(nameof(Invariants)); } = [];

    /// <summary>What means that the game is stuck, if it lasts. Defaults to none.</summary>
    public StuckList StuckWhen { get; init => field = value ?? throw new ArgumentNullException(nameof(StuckWhen)); } = [];

    /// <summary>A recording at whose end each run begins, such as one that reaches a late level. Defaults to none.</summary>
    public string? StartFrom { get; init; }

    /// <summary>The milliseconds of real time after which a frame counts as never ending. Defaults to 10,000.</summary>
    public double FrameTimeout { get; init => field = Guard.InRange(value, 100, 1e9); } = 10_000;

    /// <summary>How many games run at once, though never over 32. Use 1 for a game with static state. Defaults to the cores.</summary>
    public int Threads { get; init => field = Guard.InRange(value, 1, 256); } = Math.Min(Environment.ProcessorCount, 256);

    /// <summary>Called on the hunt's own thread after each round of runs. The last call has all that was covered.</summary>
    public Action<HuntReport>? Progress { get; init; }

    internal IEnumerable<TestRule> Rules => Invariants.Rules.Concat(StuckWhen.Rules);
}
