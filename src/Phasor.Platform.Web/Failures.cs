using System.Runtime.InteropServices.JavaScript;

namespace Phasor.Platform.Web;

/// <summary>Shows on the page what has ended the program.</summary>
internal static partial class Failures
{
    /// <remarks><c>site/host/main.js</c> hands back what Main has thrown, since a script cannot see an exception's type.</remarks>
    [JSExport]
    public static void Report(Exception error)
    {
        // Ours say what to mend. For any other, the stack is what tells a developer where to look.
        string summary = error is PhasorException ? error.Message : $"{error.GetType().Name}: {error.Message}";
        Page.ReportFailure(summary, error is PhasorException ? "" : error.ToString());
    }
}
