using System.Reflection;
using Phasor.Platform;
using Phasor.Platform.Sdl;
using Phasor.Renderer.GL;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Chooses and starts a renderer, and owns it with the window that it needs.</summary>
/// <remarks>
/// <see cref="RendererKind.Auto"/> is OpenGL. Where that cannot start and the game references Phasor.Renderer.Canvas, it is
/// that instead, and a line on standard error says why. No other choice falls back.
/// </remarks>
public sealed class RendererHost : IDisposable
{
    private const string CanvasPackage = "Phasor.Renderer.Canvas";

    // The package is optional, so it is found by name. Trimming and Native AOT follow a name that is a constant.
    private const string CanvasType = $"{CanvasPackage}.CanvasRenderer, {CanvasPackage}";

    private RendererHost(GameWindow? window, Func<GameWindow?, GameRenderer> start)
    {
        try
        {
            Window = window;
            Renderer = start(window);
        }
        catch
        {
            window?.Dispose();
            throw;
        }
    }

    /// <summary>The renderer that started.</summary>
    public GameRenderer Renderer { get; }

    /// <summary>The renderer's window, or null if it needs none.</summary>
    public GameWindow? Window { get; }

    /// <summary>Starts a renderer in a window of a game's size and title.</summary>
    /// <exception cref="PhasorException">It cannot start. The message says what to install.</exception>
    public static RendererHost Open(RendererKind kind, GameConfig config) =>
        Start(kind, config ?? throw new ArgumentNullException(nameof(config)));

    /// <summary>Starts a renderer whose frames nobody sees.</summary>
    /// <exception cref="PhasorException">It cannot start. The message says what to install.</exception>
    public static RendererHost OpenOffscreen(RendererKind kind) => Start(kind, null);

    /// <summary>Stops the renderer, and closes its window.</summary>
    public void Dispose()
    {
        using (Window)
            Renderer.Dispose();
    }

    private static RendererHost Start(RendererKind kind, GameConfig? windowConfig) => kind switch
    {
        RendererKind.Auto => StartBest(windowConfig),
        RendererKind.GL => StartOpenGL(windowConfig),
        RendererKind.Canvas => StartCanvas(windowConfig),
        RendererKind.None => new(null, _ => GameRenderer.None),
        _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "There is no such renderer."),
    };

    private static RendererHost StartBest(GameConfig? windowConfig)
    {
        try
        {
            return StartOpenGL(windowConfig);
        }
        catch (PlatformException e) when (FindCanvas() is not null)
        {
            // With no display this fails as well, and then its error is all there is to say.
            var host = StartCanvas(windowConfig);
            Console.Error.WriteLine($"Drawing with the canvas renderer. {e.Message.ReplaceLineEndings(" ")}");
            return host;
        }
    }

    private static RendererHost StartOpenGL(GameConfig? windowConfig) =>
        new(windowConfig is null ? SdlWindow.OpenOffscreen() : SdlWindow.Open(windowConfig), window => new GLRenderer(window!));

    private static RendererHost StartCanvas(GameConfig? windowConfig)
    {
        var constructor = FindCanvas() ?? throw new PhasorException(
            $"This game was built without the canvas renderer. Add the package {CanvasPackage} to it, or use --renderer gl.");
        return new(
            windowConfig is null ? null : SdlWindow.OpenWithoutOpenGL(windowConfig),
            window => (GameRenderer)constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, [window], null));
    }

    private static ConstructorInfo? FindCanvas() => Type.GetType(CanvasType)?.GetConstructor([typeof(GameWindow)]);
}
