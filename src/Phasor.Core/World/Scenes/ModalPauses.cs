namespace Phasor;

/// <summary>Keeps a scene paused for as long as any of its modal scenes asks for that.</summary>
internal sealed class ModalPauses
{
    private readonly Dictionary<SceneRuntime, (int Modals, bool WasRunning)> _held = [];

    public void Hold(SceneRuntime caller)
    {
        _held[caller] = _held.TryGetValue(caller, out var held)
            ? held with { Modals = held.Modals + 1 }
            : (1, caller.ChangeStatus(SceneStatus.Running, SceneStatus.Paused, null));
    }

    /// <summary>Lets the caller go on if this was its last modal scene, unless it had been paused before the first.</summary>
    public void Release(SceneRuntime caller, object? answer)
    {
        _held.Remove(caller, out var held);
        if (held.Modals > 1)
            _held[caller] = held with { Modals = held.Modals - 1 };
        else if (held.WasRunning)
            caller.ChangeStatus(SceneStatus.Paused, SceneStatus.Running, answer);
    }
}
