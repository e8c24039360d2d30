using System.Runtime.InteropServices.JavaScript;

namespace Phasor.Platform.Web;

/// <summary>The languages that the player has set in the browser.</summary>
internal static partial class PageLanguages
{
    /// <summary>The tags of <c>navigator.languages</c>, with commas between them.</summary>
    [JSImport("preferredLanguages", "page")]
    public static partial string Read();
}
