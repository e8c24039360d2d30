using System.Collections;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Phasor.Testing;

/// <summary>Something that is checked after each frame of a game under test.</summary>
/// <param name="Condition">For an invariant, what must hold. Otherwise, what means that the game is stuck.</param>
/// <param name="Code">The condition's source code.</param>
/// <param name="Milliseconds">Null for an invariant; or for how long the condition has to hold.</param>
internal sealed record TestRule(Func<TestGame, bool> Condition, string Code, double? Milliseconds)
{
    private string Complaint =>
        (Milliseconds is null ? "This does not hold: " : Invariant($"The game is stuck. For {Milliseconds} ms this has held: "))
        + string.Join(' ', Code.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));

    public static TestRule Of(Func<TestGame, bool> condition, string code, double? milliseconds) => new(
        condition ?? throw new ArgumentNullException(nameof(condition)),
        code,
        milliseconds is null || (milliseconds > 0 && double.IsFinite(milliseconds.Value))
            ? milliseconds
            : throw new ArgumentOutOfRangeException(nameof(milliseconds), milliseconds, "Use a finite time above 0."));

    /// <summary>Starts to follow one game. The result takes each frame's length, and throws when the rule is broken.</summary>
    public Action<double> Follow(TestGame game)
    {
        double held = 0;
        return delta =>
        {
            bool holds = Condition(game);
            held = holds ? held + delta : 0;
            if (Milliseconds is null ? !holds : held > Milliseconds - 1e-6)
                throw new TestGameException(Complaint);
        };
    }
}

/// <summary>What must hold after every frame: <c>Invariants = { game => game.Game.Registry.Get("lives", 0) >= 0 }</c>.</summary>
public sealed class InvariantList : IEnumerable<string>
{
    internal List<TestRule> Rules { get; } = [];

    /// <summary>Adds an invariant.</summary>
    /// <param name="holds">It must not change the game.</param>
    /// <param name="code">Its source, for messages and for the test that is written. The compiler gives it.</param>
    public void Add(Func<TestGame, bool> holds, [CallerArgumentExpression(nameof(holds))] string code = "") =>
        Rules.Add(TestRule.Of(holds, code, null));

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => Rules.Select(rule => rule.Code).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>What means that a game is stuck if it lasts: <c>StuckWhen = { { game => game.Get("hero").Y > 2000, 3000 } }</c>.</summary>
public sealed class StuckList : IEnumerable<string>
{
    internal List<TestRule> Rules { get; } = [];

    /// <summary>Adds a way to be stuck.</summary>
    /// <param name="isStuck">It must not change the game.</param>
    /// <param name="milliseconds">For how long it has to hold without a break.</param>
    /// <param name="code">Its source, for messages and for the test that is written. The compiler gives it.</param>
    public void Add(Func<TestGame, bool> isStuck, double milliseconds, [CallerArgumentExpression(nameof(isStuck))] string code = "") =>
        Rules.Add(TestRule.Of(isStuck, code, milliseconds));

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => Rules.Select(rule => rule.Code).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>Has a test fail in whichever frame breaks a rule.</summary>
public static class TestRules
{
    extension(TestGame game)
    {
        /// <summary>From now on, a frame after which an invariant does not hold throws a <see cref="TestGameException"/>.</summary>
        /// <param name="holds">The invariant.</param>
        /// <param name="code">What a failure calls it. Defaults to its source code.</param>
        public void Always(Func<TestGame, bool> holds, [CallerArgumentExpression(nameof(holds))] string code = "") =>
            game.FrameEnded += TestRule.Of(holds, code, null).Follow(game);

        /// <summary>From now on, a condition that holds for a time without a break throws a <see cref="TestGameException"/>.</summary>
        /// <param name="isStuck">The condition.</param>
        /// <param name="milliseconds">Of the game's time.</param>
        /// <param name="code">What a failure calls it. Defaults to its source code.</param>
        public void NeverStuck(
            Func<TestGame, bool> isStuck, double milliseconds, [CallerArgumentExpression(nameof(isStuck))] string code = "") =>
            game.FrameEnded += TestRule.Of(isStuck, code, milliseconds).Follow(game);
    }
}
