using System.Runtime.CompilerServices;

namespace Phasor;

/// <summary>The steps that plugins have scheduled, in an order that does not depend on which plugin started first.</summary>
internal sealed class PhaseSchedule<TPhase>
    where TPhase : struct, Enum
{
    // Each is replaced on every change, so that a step can start another plugin.
    private readonly Step[][] _phases = [.. Enum.GetValues<TPhase>().Select(_ => Array.Empty<Step>())];

    public void Add(TPhase phase, object plugin, Action<GameTime> step, int order)
    {
        ArgumentNullException.ThrowIfNull(step);
        if (!Enum.IsDefined(phase))
            throw new ArgumentOutOfRangeException(nameof(phase), phase, "There is no such phase.");

        ref var steps = ref _phases[Unsafe.BitCast<TPhase, int>(phase)];
        steps =
        [
            .. steps.Append(new(step, order, plugin.GetType().FullName ?? ""))
                .OrderBy(static known => known.Order)
                .ThenBy(static known => known.Owner, StringComparer.Ordinal),
        ];
    }

    public void Run(TPhase phase, GameTime time)
    {
        foreach (var step in _phases[Unsafe.BitCast<TPhase, int>(phase)])
            step.Run(time);
    }

    private sealed record Step(Action<GameTime> Run, int Order, string Owner);
}
