using SDL;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>
/// Keeps an SDL stream filled from a feed, on a thread of its own. SDL's audio thread then runs no managed code, so it plays on
/// through a garbage collection for as long as the queue lasts.
/// </summary>
internal sealed unsafe class SdlAudioStream : IDisposable
{
    private const int Channels = 2;
    private const int ChunkFrames = 128;
    private const int ChunkBytes = ChunkFrames * Channels * sizeof(float);
    private const uint PollMilliseconds = 2;
    private const ulong StallMilliseconds = 3000;

    private readonly SDL_AudioStream* _stream;
    private readonly AudioFeed _feed;
    private readonly float[] _chunk = new float[ChunkFrames * Channels];
    private readonly int _targetBytes;
    private readonly Thread _thread;
    private volatile bool _isClosing;
    private volatile bool _hasStalled;

    private SdlAudioStream(SDL_AudioStream* stream, AudioFeed feed, int sampleRate, double queueAhead)
    {
        _stream = stream;
        _feed = feed;

        // The device takes a whole buffer at a time, perhaps just as a pause begins.
        SDL_AudioSpec format;
        int bufferFrames;
        bool isKnown = SDL_GetAudioDeviceFormat(SDL_GetAudioStreamDevice(stream), &format, &bufferFrames);
        double seconds = queueAhead / 1000 + (isKnown ? (double)bufferFrames / format.freq : 0);
        _targetBytes = (int)(seconds * sampleRate) * Channels * sizeof(float);

        // Silence, so that the first sounds start no further ahead of the game than later ones.
        for (int queued = 0; queued < _targetBytes; queued += ChunkBytes)
            PutChunk();
        SDL_ResumeAudioStreamDevice(stream);
        _thread = new(KeepFilled) { IsBackground = true, Name = "Phasor audio mixer" };
        _thread.Start();
    }

    /// <summary>The name of the device that it plays on now.</summary>
    public string? DeviceName => SDL_GetAudioDeviceName(SDL_GetAudioStreamDevice(_stream));

    /// <summary>Whether the device has taken nothing for some seconds.</summary>
    public bool HasStalled => _hasStalled;

    /// <summary>Starts to play on the default device, or gives null if that does not open.</summary>
    public static SdlAudioStream? TryOpen(AudioFeed feed, double queueAhead)
    {
        var format = new SDL_AudioSpec { format = SDL_AUDIO_F32, channels = Channels, freq = feed.SampleRate };
        var stream = SDL_OpenAudioDeviceStream(SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK, &format, null, 0);
        return stream is null ? null : new(stream, feed, format.freq, queueAhead);
    }

    public void Dispose()
    {
        _isClosing = true;
        _thread.Join();
        SDL_DestroyAudioStream(_stream);
    }

    private void KeepFilled()
    {
        SDL_SetCurrentThreadPriority(SDL_ThreadPriority.SDL_THREAD_PRIORITY_TIME_CRITICAL);
        ulong lastFilled = SDL_GetTicks();
        while (!_isClosing)
        {
            int queued = SDL_GetAudioStreamQueued(_stream);
            if (queued >= 0 && queued < _targetBytes)
            {
                _feed.Read(_chunk);
                PutChunk();
                lastFilled = SDL_GetTicks();
                continue;
            }

            // Thread.Sleep can take 16 ms on Windows.
            _hasStalled = SDL_GetTicks() - lastFilled > StallMilliseconds;
            SDL_Delay(PollMilliseconds);
        }

        SDL_CleanupTLS();
    }

    private void PutChunk()
    {
        fixed (float* samples = _chunk)
            SDL_PutAudioStreamData(_stream, (nint)samples, ChunkBytes);
    }
}
