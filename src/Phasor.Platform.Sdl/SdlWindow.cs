using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>A window through SDL3, with an OpenGL 3.3 core context or else a surface for plain pixels.</summary>
public sealed unsafe class SdlWindow : GameWindow
{
    private SDL_Window* _window;
    private SDL_GLContextState* _context;
    private readonly GameConfig _config;
    private bool _usesVideo, _hasVSync;
    private int _contextNumber;
    private SdlInput? _input;
    private CglContext? _windowless;

    private SdlWindow(GameConfig config, bool offscreen, bool hasOpenGL = true)
    {
        IsOffscreen = offscreen;
        _config = config;
        if (offscreen && OperatingSystem.IsMacOS())
        {
            _windowless = new();
            return;
        }

        _hasVSync = config.VSync;
        OnOwningThread(() => Create(hasOpenGL));
    }

    /// <summary>Raised when the X server has gone, as at log-off. The process ends when the handlers return, so save here.</summary>
    public event Action? DisplayLost;

    /// <inheritdoc/>
    public override bool IsOffscreen { get; }

    /// <inheritdoc/>
    public override (int Width, int Height) PixelSize
    {
        get
        {
            if (_windowless is not null)
                return (_config.Width, _config.Height);

            int width, height;
            return SDL_GetWindowSizeInPixels(Handle, &width, &height) ? (width, height) : default;
        }
    }

    /// <inheritdoc/>
    public override double RefreshRate
    {
        get
        {
            var mode = _windowless is not null ? null : SDL_GetCurrentDisplayMode(SDL_GetDisplayForWindow(Handle));
            return mode is not null && mode->refresh_rate > 0 ? mode->refresh_rate : base.RefreshRate;
        }
    }

    /// <inheritdoc/>
    public override IReadOnlyList<string> PreferredLanguages => SdlLocales.Read();

    /// <inheritdoc/>
    public override int ContextNumber => _contextNumber;

    private SDL_Window* Handle => _window is not null ? _window : throw new ObjectDisposedException(nameof(SdlWindow));

    /// <summary>Opens a window of a game's size and title.</summary>
    /// <exception cref="PlatformException">There is no display, or no OpenGL 3.3.</exception>
    public static SdlWindow Open(GameConfig config) => new(config ?? throw new ArgumentNullException(nameof(config)), offscreen: false);

    /// <summary>Opens a window of a game's size and title, which has no context and is for <see cref="ShowPixels"/>.</summary>
    /// <exception cref="PlatformException">There is no display.</exception>
    public static SdlWindow OpenWithoutOpenGL(GameConfig config) =>
        new(config ?? throw new ArgumentNullException(nameof(config)), offscreen: false, hasOpenGL: false);

    /// <summary>Creates an off-screen OpenGL context. On Linux and macOS it needs no display.</summary>
    /// <exception cref="PlatformException">There is no OpenGL 3.3.</exception>
    public static SdlWindow OpenOffscreen() => new(new GameConfig { Width = 1, Height = 1 }, offscreen: true);

    /// <summary>Whether there is a display to open a window on. In a browser there always is: the page.</summary>
    public static bool HasDisplay()
    {
        if (OperatingSystem.IsBrowser())
            return true;

        lock (SdlVideo.SyncRoot)
        {
            if (SdlVideo.TryAcquire(offscreen: false) is not null)
                return false;

            SdlVideo.Release();
            return true;
        }
    }

    /// <inheritdoc/>
    public override void PollEvents(List<PlatformEvent> events) => PollEvents(events, null);

    /// <inheritdoc/>
    public override void PollEvents(List<PlatformEvent> events, Action? runFrame) => _input?.Poll(events, runFrame);

    /// <inheritdoc/>
    public override void Apply(PlatformRequests requests) => _input?.Apply(requests);

    /// <inheritdoc/>
    public override bool Perform(WindowCommand command)
    {
        if (command is not WindowCommand.SetVSync vsync || _input is null)
            return _input?.Perform(command) ?? false;

        _hasVSync = vsync.IsOn;
        if (_context is not null)
        {
            MakeCurrent();
            SDL_GL_SetSwapInterval(_hasVSync ? 1 : 0);
        }

        return true;
    }

    /// <inheritdoc/>
    public override nint GetProcAddress(string name) => _windowless?.GetProcAddress(name) ?? SDL_GL_GetProcAddress(name);

    /// <inheritdoc/>
    public override void MakeCurrent()
    {
        if (_windowless is not null)
            _windowless.MakeCurrent();
        else if (!SDL_GL_MakeCurrent(Handle, _context))
            throw new PlatformException($"The OpenGL context cannot be used ({SDL_GetError()}). Is another thread drawing with it?");
    }

    /// <inheritdoc/>
    public override void ReleaseCurrent()
    {
        if (_windowless is not null)
            _windowless.ReleaseCurrent();
        else
            SDL_GL_MakeCurrent(Handle, null);
    }

    /// <inheritdoc/>
    public override void ReplaceContext()
    {
        _contextNumber++;
        if (_windowless is not null)
        {
            _windowless.Dispose();
            _windowless = new();
            return;
        }

        lock (SdlVideo.SyncRoot)
        {
            SDL_GL_DestroyContext(_context);
            if (!TryCreateContext())
                throw PlatformErrors.NoOpenGL(SDL_GetError());
            ReleaseCurrent();
        }
    }

    /// <inheritdoc/>
    public override void SwapBuffers()
    {
        if (_windowless is null)
            SDL_GL_SwapWindow(Handle);
    }

    /// <inheritdoc/>
    public override void ShowPixels(ReadOnlySpan<Color> pixels, int width, int height)
    {
        if (_context is not null || _windowless is not null)
            throw new InvalidOperationException($"This window is for OpenGL. Open one with {nameof(OpenWithoutOpenGL)}.");
        if (width <= 0 || height <= 0 || pixels.Length != (long)width * height)
            throw new ArgumentException($"{pixels.Length} pixels do not make a picture of {width}x{height}.", nameof(pixels));

        SdlWindowSurface.Show(Handle, pixels, width, height, _config.Transparent);
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        _windowless?.Dispose();
        OnOwningThread(Close);
    }

    // With no driver, Windows gives its own OpenGL 1.1, and SDL takes that for a success.
    private static void CheckVersion()
    {
        const uint VersionName = 0x1F02;

        var getString = (delegate* unmanaged<uint, nint>)SDL_GL_GetProcAddress("glGetString");
        string said = (getString is null ? null : Marshal.PtrToStringUTF8(getString(VersionName))) ?? "nothing";
        bool isRecent = said is ['3', '.', >= '3' and <= '9', ..] or [>= '4' and <= '9', '.', ..];
        if (!isRecent || SDL_GL_GetProcAddress("glCreateShader") == 0)
            throw PlatformErrors.NoOpenGL(isRecent ? "the system offers no shaders" : $"the system offers version {said}");
    }

    private static void SetAttributes(GameConfig config, bool reportsResets)
    {
        SDL_GL_ResetAttributes();
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_MAJOR_VERSION, 3);
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_MINOR_VERSION, 3);
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_PROFILE_MASK, (int)SDL_GLProfile.SDL_GL_CONTEXT_PROFILE_CORE);
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_DEPTH_SIZE, 0);
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_ALPHA_SIZE, config.Transparent ? 8 : 0);
        if (OperatingSystem.IsMacOS())
            SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_FLAGS, (int)SDL_GLContextFlag.SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG);
        if (reportsResets)
            SDL_GL_SetAttribute(
                SDL_GLAttr.SDL_GL_CONTEXT_RESET_NOTIFICATION, (int)SDL_GLContextResetNotification.SDL_GL_CONTEXT_RESET_LOSE_CONTEXT);
    }

    private void OnOwningThread(Action action)
    {
        void Locked()
        {
            lock (SdlVideo.SyncRoot)
                action();
        }

        if (IsOffscreen && OperatingSystem.IsWindows())
            HiddenWindowThread.Run(Locked);
        else
            Locked();
    }

    private void Create(bool hasOpenGL)
    {
        if (SdlVideo.TryAcquire(IsOffscreen) is { } failure)
            throw IsOffscreen ? PlatformErrors.NoOpenGL(failure) : PlatformErrors.NoDisplay(failure);

        _usesVideo = true;
        try
        {
            if (!TryCreate(_config, hasOpenGL))
                throw hasOpenGL ? PlatformErrors.NoOpenGL(SDL_GetError()) : PlatformErrors.NoSurface(SDL_GetError());
        }
        catch (PlatformException)
        {
            Close();
            throw;
        }

        if (!IsOffscreen)
        {
            _input = new(_window, _config);
            X11ConnectionWatch.Start(() => DisplayLost?.Invoke());
        }

        if (hasOpenGL)
            ReleaseCurrent();
    }

    private void Close()
    {
        if (_input is not null)
            X11ConnectionWatch.Stop();
        _input?.Dispose();
        _input = null;
        if (_context is not null)
            SDL_GL_DestroyContext(_context);
        if (_window is not null)
            SDL_DestroyWindow(_window);
        if (_usesVideo)
            SdlVideo.Release();

        _context = null;
        _window = null;
        _usesVideo = false;
    }

    private bool TryCreate(GameConfig config, bool hasOpenGL)
    {
        SetAttributes(config, reportsResets: false);
        var flags = (hasOpenGL ? SDL_WindowFlags.SDL_WINDOW_OPENGL : 0)
            | SDL_WindowFlags.SDL_WINDOW_HIDDEN
            | (IsOffscreen ? 0 : SDL_WindowFlags.SDL_WINDOW_HIGH_PIXEL_DENSITY)
            | (config.Scale.Resizable ? SDL_WindowFlags.SDL_WINDOW_RESIZABLE : 0)
            | (config.Transparent ? SDL_WindowFlags.SDL_WINDOW_TRANSPARENT : 0);
        _window = SDL_CreateWindow(config.Title, config.Width, config.Height, flags);
        return _window is not null && (hasOpenGL ? TryCreateContext() : SdlWindowSurface.TryCreate(_window));
    }

    // Not every driver can tell of a reset.
    private bool TryCreateContext()
    {
        foreach (bool reportsResets in (ReadOnlySpan<bool>)[true, false])
        {
            SetAttributes(_config, reportsResets);
            _context = SDL_GL_CreateContext(_window);
            if (_context is null)
                continue;

            CheckVersion();
            if (!IsOffscreen)
                SDL_GL_SetSwapInterval(_hasVSync ? 1 : 0);
            return true;
        }

        return false;
    }
}
