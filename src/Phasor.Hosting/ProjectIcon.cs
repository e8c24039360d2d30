using System.Reflection;
using Phasor.Platform;

namespace Phasor.Hosting;

/// <summary>Gives a window the project's <c>PhasorIcon</c>, which the build has put into the program.</summary>
internal static class ProjectIcon
{
    public static void Show(GameWindow window)
    {
        using var file = Assembly.GetEntryAssembly()?.GetManifestResourceStream("Phasor.Icon.png");
        if (file is null)
            return;

        byte[] png = new byte[file.Length];
        file.ReadExactly(png);
        window.Perform(new WindowCommand.SetIcon(PixelBuffer.Decode(png)));
    }
}
