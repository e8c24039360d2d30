using System.Runtime.InteropServices.JavaScript;

namespace Phasor.Platform.Web;

/// <summary>Shows on the page what has ended the program.</summary>
internal static partial class Failures
{
    /// <remarks><c>site/host/main.js</c> hands back what Main has thrown, since a script cannot see an exception's type.</remarks>
    [JSExport]
    public static void Report(Exception error)
    {
        // Ours say what to mend, and the stack tells a developer where.
        string summary = error is PhasorException ? error.Message : $"{error.GetType().Name}: {error.Message}";
        Page.ReportFailure(summary, error is PlatformException ? "" : error.ToString());
    }
}
