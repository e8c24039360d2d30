using Phasor.Rendering;

namespace Phasor.Shaping;

/// <summary>
/// Shapes text with HarfBuzz: its native library on the desktop, and its WebAssembly build in a browser. Every game has one by default.
/// </summary>
public sealed class HarfBuzzShaper : TextShaper
{
    private readonly TextShaper _platform = OperatingSystem.IsBrowser() ? new WebShaper() : new NativeShaper();

    /// <inheritdoc/>
    public override ShaperFont Open(byte[] file, int face, ReadOnlySpan<FontSetting> variations) =>
        _platform.Open(file ?? throw new ArgumentNullException(nameof(file)), face, variations);
}
