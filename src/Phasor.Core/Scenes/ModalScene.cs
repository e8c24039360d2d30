namespace Phasor;

/// <summary>A scene that asks a question, such as a dialog or a pause menu. Show it with <see cref="SceneManager.ShowModal"/>.</summary>
/// <typeparam name="TResult">The kind of answer.</typeparam>
public abstract class ModalScene<TResult> : Scene
{
    private readonly TaskCompletionSource<TResult?> _result = new();
    private TResult? _answer;
    private bool _isClosing;

    internal Task<TResult?> Result => _result.Task;

    /// <summary>Shuts it down, and gives whoever awaits it an answer. Only the first call counts.</summary>
    public void Close(TResult result)
    {
        if (_isClosing || Runtime.IsReleased)
            return;
        (_answer, _isClosing) = (result, true);
        Scenes.Stop();
    }

    internal void Open(SceneDirector director, SceneSlot slot, SceneRuntime? caller)
    {
        // The one before it shuts down first, since that resumes the caller which this one is about to pause.
        director.Stop(slot);
        bool hasPaused = caller?.ChangeStatus(SceneStatus.Running, SceneStatus.Paused, null) ?? false;
        director.Move(slot, int.MaxValue);
        director.Launch(slot, null, this);

        Input.HoldsInput = true;
        Own(() =>
        {
            if (hasPaused && !Game.IsDisposed)
                caller!.ChangeStatus(SceneStatus.Paused, SceneStatus.Running, _answer);
            _result.SetResult(_answer);
        });
    }
}
