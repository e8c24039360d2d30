using System.Runtime.InteropServices;
using Phasor.Platform;

namespace Phasor.Tests;

/// <summary>An off-screen OpenGL ES 3.0 context from Mesa, which refuses what WebGL 2 has no call or GLSL for.</summary>
internal sealed class GlesWindow : GameWindow
{
    private const string Egl = "libEGL.so.1";
    private const int SurfacelessPlatform = 0x31DD;
    private const int EsApi = 0x30A0;
    private const int MajorVersion = 0x3098;
    private const int EndOfList = 0x3038;

    private readonly nint _display;
    private readonly nint _context;

    public GlesWindow()
    {
        Needs.Linux();
        Needs.OpenGL().Dispose();
        _display = eglGetPlatformDisplay(SurfacelessPlatform, 0, 0);
        Needs.That(eglInitialize(_display, 0, 0) && eglBindAPI(EsApi), "Mesa's EGL is needed: apt install libegl-mesa0");
        _context = eglCreateContext(_display, 0, 0, [MajorVersion, 3, EndOfList]);
        Needs.That(_context != 0, "A driver with OpenGL ES 3.0 is needed.");
    }

    public override (int Width, int Height) PixelSize => (1, 1);

    public override bool IsOffscreen => true;

    /// <summary>The context's first error since this was last called, or 0.</summary>
    public unsafe uint TakeError()
    {
        MakeCurrent();
        uint error = ((delegate* unmanaged<uint>)GetProcAddress("glGetError"))();
        ReleaseCurrent();
        return error;
    }

    public override nint GetProcAddress(string name) => eglGetProcAddress(System.Text.Encoding.ASCII.GetBytes(name + '\0'));

    public override void MakeCurrent() => eglMakeCurrent(_display, 0, 0, _context);

    public override void ReleaseCurrent() => eglMakeCurrent(_display, 0, 0, 0);

    public override void PollEvents(List<PlatformEvent> events)
    {
    }

    public override void SwapBuffers()
    {
    }

    protected override void Dispose(bool disposing) => eglDestroyContext(_display, _context);

    [DllImport(Egl)]
    private static extern nint eglGetPlatformDisplay(int platform, nint nativeDisplay, nint attributes);

    [DllImport(Egl)]
    private static extern bool eglInitialize(nint display, nint major, nint minor);

    [DllImport(Egl)]
    private static extern bool eglBindAPI(int api);

    [DllImport(Egl)]
    private static extern nint eglCreateContext(nint display, nint config, nint sharedWith, int[] attributes);

    [DllImport(Egl)]
    private static extern bool eglMakeCurrent(nint display, nint draw, nint read, nint context);

    [DllImport(Egl)]
    private static extern bool eglDestroyContext(nint display, nint context);

    [DllImport(Egl)]
    private static extern nint eglGetProcAddress(byte[] name);
}
