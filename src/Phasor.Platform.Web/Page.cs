using System.Runtime.InteropServices.JavaScript;

namespace Phasor.Platform.Web;

/// <summary>What the page's scripts do for the host. <c>site/host/bridge.js</c> is the other side.</summary>
internal static unsafe partial class Page
{
    private const string Module = "page";

    /// <returns>Null, or why the canvas cannot be used.</returns>
    [JSImport("openCanvas", Module)]
    public static partial string? OpenCanvas(string title, int width, int height, bool isTransparent);

    [JSImport("contextNumber", Module)]
    public static partial int ContextNumber();

    [JSImport("runFrames", Module)]
    public static partial void RunFrames([JSMarshalAs<JSType.Function<JSType.Number>>] Action<double> runFrame);

    [JSImport("reportReady", Module)]
    public static partial void ReportReady();

    [JSImport("reportEnd", Module)]
    public static partial void ReportEnd(int exitCode);

    [JSImport("reportFailure", Module)]
    public static partial void ReportFailure(string summary, string details);

    [JSImport("warn", Module)]
    public static partial void Warn(string message);

    /// <summary>Moves the oldest events into a buffer, and returns how many.</summary>
    [JSImport("takeEvents", Module)]
    public static partial int TakeEvents(void* buffer, int capacity);

    /// <summary>The text of the oldest event that has one.</summary>
    [JSImport("takeText", Module)]
    public static partial string TakeText();

    /// <returns>The contents of the oldest dropped file, for <see cref="CopyBytes"/>, with their <c>length</c>.</returns>
    [JSImport("takeFile", Module)]
    public static partial JSObject TakeFile();

    /// <param name="maxBytes">The size of the largest file to read, or 0 to take none.</param>
    [JSImport("acceptFiles", Module)]
    public static partial void AcceptFiles(int maxBytes);

    [JSImport("setTitle", Module)]
    public static partial void SetTitle(string title);

    /// <param name="pixels">Straight RGBA.</param>
    /// <param name="width">The length of a row.</param>
    /// <param name="height">The number of rows.</param>
    [JSImport("setIcon", Module)]
    public static partial void SetIcon(void* pixels, int width, int height);

    /// <summary>Gives a cursor an image in straight RGBA, with a hotspot; or its own again, for a width of 0.</summary>
    [JSImport("setCursorImage", Module)]
    public static partial void SetCursorImage(string cssName, void* pixels, int width, int height, int x, int y);

    [JSImport("setCursor", Module)]
    public static partial void SetCursor(string cssName);

    [JSImport("openUrl", Module)]
    public static partial void OpenUrl(string url);

    /// <summary>The answer comes as an event.</summary>
    [JSImport("showMessage", Module)]
    public static partial void ShowMessage(string title, string text, string[] buttons);

    [JSImport("setFullScreen", Module)]
    public static partial void SetFullScreen(bool isWanted);

    [JSImport("setPointerLock", Module)]
    public static partial void SetPointerLock(bool isWanted);

    [JSImport("startTextInput", Module)]
    public static partial void StartTextInput(float x, float y, float width, float height);

    [JSImport("stopTextInput", Module)]
    public static partial void StopTextInput();

    [JSImport("writeClipboard", Module)]
    public static partial void WriteClipboard(string text);

    /// <summary>The answer comes as an event.</summary>
    [JSImport("readClipboard", Module)]
    public static partial void ReadClipboard();

    [JSImport("rumble", Module)]
    public static partial void Rumble(int gamepad, float low, float high, double duration);

    /// <param name="sampleRate">Of the mix.</param>
    /// <param name="blockFrames">How many stereo frames a block has.</param>
    /// <param name="block">Where the block is. It must stay there.</param>
    /// <param name="mix">Fills the block. It is called between frames.</param>
    [JSImport("openAudio", Module)]
    public static partial void OpenAudio(int sampleRate, int blockFrames, void* block, [JSMarshalAs<JSType.Function>] Action mix);

    [JSImport("isAudioPlaying", Module)]
    public static partial bool IsAudioPlaying();

    [JSImport("closeAudio", Module)]
    public static partial void CloseAudio();

    [JSImport("isPublished", Module)]
    public static partial bool IsPublished(string file);

    /// <returns>Bytes for <see cref="CopyBytes"/>, with their <c>length</c>; or else an <c>error</c>.</returns>
    [JSImport("download", Module)]
    public static partial Task<JSObject> Download(string file);

    /// <returns>Straight RGBA for <see cref="CopyBytes"/>, or null.</returns>
    [JSImport("decodeImage", Module)]
    public static partial Task<JSObject?> DecodeImage(void* file, int length, int width, int height);

    [JSImport("copyBytes", Module)]
    public static partial void CopyBytes(JSObject from, void* to, int length);
}
