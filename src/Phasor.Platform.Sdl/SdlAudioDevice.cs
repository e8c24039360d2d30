using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>
/// The system's default playback device. SDL moves the stream when the default changes, and converts it to what the device takes.
/// Making one costs nothing: SDL's audio starts when it is first opened.
/// </summary>
public sealed unsafe class SdlAudioDevice : AudioDevice
{
    private const int Channels = 2;
    private const int ChunkSamples = 512 * Channels;
    private const int LongestRest = 255;

    private SDL_AudioStream* _stream;
    private GCHandle _feed;
    private bool? _hasDriver;
    private int _devices;
    private int _rest;
    private int _triesToSkip;

    /// <inheritdoc/>
    public override bool IsOpen => _stream is not null;

    /// <inheritdoc/>
    public override void Open(AudioFeed feed)
    {
        ArgumentNullException.ThrowIfNull(feed);
        if (IsOpen)
            throw new InvalidOperationException("The device is open. Close it before giving it another feed.");

        lock (SdlVideo.SyncRoot)
        {
            // Looking for a driver is slow, so it is done once. A driver notices new devices by itself.
            if (!(_hasDriver ??= TryStartDriver()) || !IsWorthTrying())
                return;

            _feed = GCHandle.Alloc(feed);
            var format = new SDL_AudioSpec { format = SDL_AUDIO_F32, channels = Channels, freq = feed.SampleRate };
            _stream = SDL_OpenAudioDeviceStream(SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK, &format, &Supply, GCHandle.ToIntPtr(_feed));
            _triesToSkip = _rest = IsOpen ? 0 : Math.Min(4 * _rest + 3, LongestRest);
            if (IsOpen)
                SDL_ResumeAudioStreamDevice(_stream);
            else
                _feed.Free();
        }
    }

    /// <inheritdoc/>
    public override void Close()
    {
        lock (SdlVideo.SyncRoot)
        {
            if (IsOpen)
            {
                // This waits for a callback that is running.
                SDL_DestroyAudioStream(_stream);
                _stream = null;
                _feed.Free();
            }

            if (_hasDriver == true)
                SDL_QuitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO);
            _hasDriver = null;
        }
    }

    private static bool TryStartDriver()
    {
        try
        {
            // Audio starts SDL's events, which would swallow Ctrl+C in a game with no window.
            SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1"u8);
            return SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO);
        }
        catch (Exception e) when (e is DllNotFoundException or TypeInitializationException)
        {
            return false;
        }
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Supply(nint handle, SDL_AudioStream* stream, int bytesWanted, int bytesInAll)
    {
        const int FrameBytes = Channels * sizeof(float);
        var feed = (AudioFeed)GCHandle.FromIntPtr(handle).Target!;
        float* chunk = stackalloc float[ChunkSamples];
        for (int left = (bytesWanted + FrameBytes - 1) / FrameBytes * Channels; left > 0; left -= ChunkSamples)
        {
            int count = Math.Min(left, ChunkSamples);
            feed.Read(new(chunk, count));
            SDL_PutAudioStreamData(stream, (nint)chunk, count * sizeof(float));
        }
    }

    // ALSA lists a default device where there is none, and fills standard error at every try. So until the list changes, they get rarer.
    private bool IsWorthTrying()
    {
        int count = 0;
        SDL_free(SDL_GetAudioPlaybackDevices(&count));
        if (count != _devices)
        {
            _devices = count;
            _rest = 0;
            _triesToSkip = 0;
        }
        return count > 0 && --_triesToSkip < 0;
    }
}
