using System.Runtime.InteropServices;
using Phasor.Platform;
using Phasor.Platform.Sdl;

namespace Phasor.Tests;

/// <summary>An off-screen window some of whose OpenGL functions are a test's own, to watch a renderer or to play another driver.</summary>
internal sealed class InterceptingWindow : GameWindow
{
    private readonly SdlWindow _real = Needs.OpenGL();
    private readonly Dictionary<string, (Delegate KeptAlive, nint Address)> _replacements = [];

    public override (int Width, int Height) PixelSize => _real.PixelSize;

    public override bool IsOffscreen => !PlaysVisible;

    /// <summary>Whether a renderer is to show its frames in it.</summary>
    public bool PlaysVisible { get; init; }

    public override int ContextNumber => _real.ContextNumber;

    public Action? ReplacingContext { get; set; }

    /// <summary>Call it before a renderer starts.</summary>
    public void Replace<T>(string name, T function) where T : Delegate =>
        _replacements[name] = (function, Marshal.GetFunctionPointerForDelegate(function));

    public T Real<T>(string name) where T : Delegate => Marshal.GetDelegateForFunctionPointer<T>(_real.GetProcAddress(name));

    public override nint GetProcAddress(string name) =>
        _replacements.TryGetValue(name, out var replacement) ? replacement.Address : _real.GetProcAddress(name);

    public override void ReplaceContext()
    {
        ReplacingContext?.Invoke();
        _real.ReplaceContext();
    }

    public override void PollEvents(List<PlatformEvent> events) => _real.PollEvents(events);

    public override void MakeCurrent() => _real.MakeCurrent();

    public override void ReleaseCurrent() => _real.ReleaseCurrent();

    public override void SwapBuffers() => _real.SwapBuffers();

    protected override void Dispose(bool disposing) => _real.Dispose();
}
