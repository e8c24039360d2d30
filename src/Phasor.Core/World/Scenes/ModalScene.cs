namespace Phasor;

/// <summary>A scene that asks a question, such as a dialog or a pause menu. Show it with <see cref="SceneManager.ShowModal"/>.</summary>
/// <typeparam name="TResult">The kind of answer.</typeparam>
public abstract class ModalScene<TResult> : Scene
{
    private bool _isClosing;

    internal ModalCall<TResult>? Call { get; set; }

    /// <summary>Shuts the modal scene down, and gives whoever awaits it an answer. Only the first call counts.</summary>
    public void Close(TResult result)
    {
        if (_isClosing || Runtime.IsReleased)
            return;
        _isClosing = true;
        Call?.Answer = result;
        Scenes.Stop();
    }

    internal override void OnAttached()
    {
        Input.HoldsInput = true;
        Own(() => Call?.NoteShutdown());
    }
}

/// <summary>A modal scene with no answer to give, such as a pause menu.</summary>
public abstract class ModalScene : ModalScene<bool>
{
    /// <summary>Shuts the modal scene down, and gives true to whoever awaits it.</summary>
    public void Close() => Close(true);
}

/// <summary>One showing of a modal scene, until its answer. It outlasts a restart of that scene, but not its caller.</summary>
internal sealed class ModalCall<TResult>(SceneDirector director, SceneRuntime? caller, bool pausesCaller)
{
    private readonly TaskCompletionSource<TResult?> _result = new();
    private SceneSlot _slot = null!;

    public Task<TResult?> Result => _result.Task;

    public TResult? Answer { get; set; }

    public void Open(ModalScene<TResult> modal, Func<Scene> factory)
    {
        if (caller is { IsReleased: true })
        {
            _result.SetResult(default);
            return;
        }

        // A dialog may show another of its own type.
        string name = modal.GetType().Name;
        string key = name;
        for (int number = 2; director.Find(key)?.Runtime is not null; number++)
            key = $"{name} {number}";
        _slot = director.Register(key, factory).With(factory);
        modal.Call = this;

        caller?.Events.Shutdown += Dismiss;
        if (pausesCaller && caller is not null)
            director.ModalPauses.Hold(caller);
        director.Move(_slot, int.MaxValue);
        director.Launch(_slot, null, modal);
    }

    public void NoteShutdown() => director.Enqueue(() =>
    {
        if (_slot.Runtime?.Scene is ModalScene<TResult> { Call: null } restarted)
        {
            restarted.Call = this;
            return;
        }

        caller?.Events.Shutdown -= Dismiss;
        if (pausesCaller && caller is not null)
            director.ModalPauses.Release(caller, Answer);
        _result.SetResult(Answer);
    });

    private void Dismiss(SceneEvent _) => director.Enqueue(() =>
    {
        if (_slot.Runtime?.Scene is ModalScene<TResult> shown && shown.Call == this)
            director.Stop(_slot);
    });
}
