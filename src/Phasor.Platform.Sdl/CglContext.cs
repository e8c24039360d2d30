using System.Runtime.InteropServices;

namespace Phasor.Platform.Sdl;

/// <summary>
/// An OpenGL context with no window, on macOS. There SDL's video starts only on the main thread, which a test never runs on.
/// </summary>
internal sealed unsafe partial class CglContext : IDisposable
{
    private const string Framework = "/System/Library/Frameworks/OpenGL.framework/OpenGL";

    // This profile is the newest core version that the machine has.
    private const int AllowOfflineRenderers = 96;
    private const int Profile = 99;
    private const int CoreProfile = 0x3200;

    private readonly nint _library = NativeLibrary.Load(Framework);
    private nint _context;
    private nint _displaced;

    public CglContext()
    {
        int* attributes = stackalloc int[] { Profile, CoreProfile, AllowOfflineRenderers, 0 };
        int error = CGLChoosePixelFormat(attributes, out nint format, out _);
        if (format == 0)
            throw PlatformErrors.NoOpenGL($"CGL has no core profile, error {error}");

        error = CGLCreateContext(format, 0, out _context);
        _ = CGLDestroyPixelFormat(format);
        if (error != 0)
            throw PlatformErrors.NoOpenGL($"CGL made no context, error {error}");
    }

    public nint GetProcAddress(string name) => NativeLibrary.TryGetExport(_library, name, out nint address) ? address : 0;

    public void MakeCurrent()
    {
        ObjectDisposedException.ThrowIf(_context == 0, typeof(SdlWindow));
        var current = CGLGetCurrentContext();
        if (current == _context)
            return;

        _displaced = current;
        int error = CGLSetCurrentContext(_context);
        if (error != 0)
            throw new PlatformException($"The OpenGL context cannot be used (CGL error {error}).");
    }

    // SDL believes that a real window's context is still current, and would not make it so again.
    public void ReleaseCurrent()
    {
        if (CGLGetCurrentContext() == _context)
            _ = CGLSetCurrentContext(_displaced);
        _displaced = 0;
    }

    public void Dispose()
    {
        if (_context == 0)
            return;

        ReleaseCurrent();
        _ = CGLDestroyContext(_context);
        _context = 0;
    }

    [LibraryImport(Framework)]
    private static partial int CGLChoosePixelFormat(int* attributes, out nint format, out int screens);

    [LibraryImport(Framework)]
    private static partial int CGLDestroyPixelFormat(nint format);

    [LibraryImport(Framework)]
    private static partial int CGLCreateContext(nint format, nint sharedWith, out nint context);

    [LibraryImport(Framework)]
    private static partial int CGLDestroyContext(nint context);

    [LibraryImport(Framework)]
    private static partial nint CGLGetCurrentContext();

    [LibraryImport(Framework)]
    private static partial int CGLSetCurrentContext(nint context);
}
