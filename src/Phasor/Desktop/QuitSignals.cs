using System.Runtime.InteropServices;

namespace Phasor;

/// <summary>
/// Turns the system's requests to end the process into a flag for the game loop: Ctrl+C, SIGTERM, a closed terminal and logging off.
/// Dispose of it once the game has shut down, since the system is kept waiting until then.
/// </summary>
internal sealed class QuitSignals : IDisposable
{
    private static readonly TimeSpan TimeToNotice = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan TimeToShutDown = TimeSpan.FromSeconds(30);

    private readonly List<IDisposable> _listeners = [];
    private readonly TaskCompletionSource _finished = new();
    private volatile bool _isRequested;
    private volatile bool _wasNoticed;

    public QuitSignals()
    {
        foreach (var signal in (PosixSignal[])[PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP])
            _listeners.Add(PosixSignalRegistration.Create(signal, context => context.Cancel = QuitAndWait()));
        if (OperatingSystem.IsWindows())
            _listeners.Add(new WindowsSessionEnd(() => QuitAndWait()));
    }

    /// <summary>Whether the loop should end now. Ask between frames.</summary>
    public bool ShouldQuit()
    {
        _wasNoticed = _isRequested;
        return _wasNoticed;
    }

    public void Dispose()
    {
        _finished.TrySetResult();
        foreach (var listener in _listeners)
            listener.Dispose();
    }

    // Windows ends the process as soon as a handler returns. And a game that hangs must still die of the signal, so this returns false.
    private bool QuitAndWait()
    {
        _isRequested = true;
        return _finished.Task.Wait(TimeToNotice) || (_wasNoticed && _finished.Task.Wait(TimeToShutDown));
    }
}
