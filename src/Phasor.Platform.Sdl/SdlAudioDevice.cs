using SDL;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>
/// The system's default playback device. SDL moves the stream when the default changes, and converts it to what the device takes.
/// Creating one costs nothing: SDL's audio starts when it is first opened.
/// </summary>
public sealed unsafe class SdlAudioDevice : AudioDevice
{
    private const int MaxBackOff = 255;

    private SdlAudioStream? _stream;
    private List<string?> _deviceNames = [];
    private bool _hasDriver;
    private string? _lostDriver;
    private int _backOff;
    private int _triesToSkip;

    /// <summary>
    /// The milliseconds of sound that are queued ahead of the device's own buffer, from 5 to 100. More survives a longer garbage
    /// collection, and less has lower latency. Defaults to 50.
    /// </summary>
    public double QueueAhead
    {
        get;
        init => field = value is >= 5 and <= 100
            ? value
            : throw new ArgumentOutOfRangeException(nameof(QueueAhead), value, "Use 5 to 100 ms.");
    } = 50;

    /// <inheritdoc/>
    public override bool IsOpen
    {
        get
        {
            if (_stream is not null && IsLost(_stream))
            {
                // SDL does not connect to a sound server twice, so its audio has to start again.
                string? driver = SDL_GetCurrentAudioDriver();
                Close();
                _lostDriver = driver;
            }

            return _stream is not null;
        }
    }

    /// <inheritdoc/>
    public override void Open(AudioFeed feed)
    {
        ArgumentNullException.ThrowIfNull(feed);
        if (IsOpen)
            throw new InvalidOperationException("The device is open. Close it before giving it another feed.");

        lock (SdlVideo.SyncRoot)
        {
            // ALSA lists a default device where there is none, and fills standard error at every try. So until the list of
            // devices changes, the tries get rarer.
            if (_hasDriver && CountDevices() != _deviceNames.Count)
            {
                _backOff = 0;
                _triesToSkip = 0;
            }

            if (_triesToSkip > 0)
            {
                _triesToSkip--;
                return;
            }

            // A sound server may have started since the last try.
            StopDriver();
            _hasDriver = TryStartDriver();
            _deviceNames = _hasDriver ? ListDevices() : [];
            _stream = _deviceNames.Count > 0 ? SdlAudioStream.TryOpen(feed, QueueAhead) : null;

            // A server that is restarting is looked for at every call.
            bool isAwaitingServer = _lostDriver is not null && _deviceNames.Count == 0;
            _backOff = _stream is not null || isAwaitingServer ? 0 : Math.Min(4 * _backOff + 3, MaxBackOff);
            _triesToSkip = _backOff;
        }
    }

    /// <inheritdoc/>
    public override void Close()
    {
        lock (SdlVideo.SyncRoot)
        {
            _stream?.Dispose();
            _stream = null;
            StopDriver();
            _lostDriver = null;
            _backOff = 0;
            _triesToSkip = 0;
        }
    }

    private static int CountDevices()
    {
        int count = 0;
        SDL_free(SDL_GetAudioPlaybackDevices(&count));
        return count;
    }

    private static List<string?> ListDevices()
    {
        int count = 0;
        var devices = SDL_GetAudioPlaybackDevices(&count);
        List<string?> names = [];
        for (int i = 0; i < count; i++)
            names.Add(SDL_GetAudioDeviceName(devices[i]));
        SDL_free(devices);
        return names;
    }

    private bool TryStartDriver()
    {
        try
        {
            // Audio starts SDL's events, which would swallow Ctrl+C in a game with no window.
            SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1"u8);
        }
        catch (Exception e) when (e is DllNotFoundException or TypeInitializationException)
        {
            return false;
        }

        // Half of SDL's usual buffer, which wins back some of the queue's latency.
        SDL_SetHintWithPriority(SDL_HINT_AUDIO_DEVICE_SAMPLE_FRAMES, "512"u8, SDL_HintPriority.SDL_HINT_DEFAULT);

        // While a server is away SDL would fall back to ALSA, and take the sound card that the server is about to open.
        bool pinsDriver = _lostDriver is not null && SDL_GetHint(SDL_HINT_AUDIO_DRIVER) is null;
        if (pinsDriver)
            SDL_SetHint(SDL_HINT_AUDIO_DRIVER, _lostDriver);
        bool hasStarted = SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO);
        if (pinsDriver)
            SDL_ResetHint(SDL_HINT_AUDIO_DRIVER);
        return hasStarted;
    }

    private void StopDriver()
    {
        // SDL's snapshot of June 2026 can crash if its audio stops while a device that was unplugged has yet to be let go. Only Linux
        // has sound servers, which need a fresh start; elsewhere it is left running.
        if (_hasDriver && OperatingSystem.IsLinux())
        {
            if (SDL_IsMainThread())
                SDL_PumpEvents();
            SDL_QuitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO);
        }

        _hasDriver = false;
    }

    // A stream on the default device gets no event when that is lost: SDL goes on taking its sound, and throws it away.
    private bool IsLost(SdlAudioStream stream)
    {
        // PipeWire's devices even stay listed. Elsewhere a stall is a device that is asleep, and wakes by itself.
        if (stream.HasStalled)
            return SDL_GetCurrentAudioDriver() == "pipewire";
        return CountDevices() != _deviceNames.Count && HasLeftTheList(stream.DeviceName);
    }

    // Two devices may have one name.
    private bool HasLeftTheList(string? device)
    {
        int before = _deviceNames.Count(name => name == device);
        _deviceNames = ListDevices();
        return _deviceNames.Count(name => name == device) < before;
    }
}
