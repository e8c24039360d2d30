using Phasor.Rendering;

namespace Phasor;

/// <summary>How a game is set up. Every setting has a default that works.</summary>
/// <example><code>
/// var config = new GameConfig { Width = 640, Height = 360, PixelArt = true, Scenes = { () => new Title() } };
/// </code></example>
public sealed record GameConfig
{
    private readonly bool? _roundPixels, _antialias;

    /// <summary>The width of the screen in game pixels. Defaults to 800.</summary>
    public int Width { get; init => field = Guard.InRange(value, 1, Texture.MaxSide); } = 800;

    /// <summary>The height of the screen in game pixels. Defaults to 600.</summary>
    public int Height { get; init => field = Guard.InRange(value, 1, Texture.MaxSide); } = 600;

    /// <summary>The window's title. Defaults to "Phasor".</summary>
    public string Title { get; init => field = value ?? throw new ArgumentNullException(nameof(Title)); } = "Phasor";

    /// <summary>The scenes, bottom first. The first one starts.</summary>
    public SceneList Scenes { get; init => field = value ?? throw new ArgumentNullException(nameof(Scenes)); } = [];

    /// <summary>How the game fills its window. By default it is as large as fits.</summary>
    public ScaleConfig Scale { get; init => field = value ?? throw new ArgumentNullException(nameof(Scale)); } = new();

    /// <summary>The plugins of the game, and those that every scene gets. Defaults to none.</summary>
    public PluginList Plugins { get; init => field = value ?? throw new ArgumentNullException(nameof(Plugins)); } = [];

    /// <summary>Where saved values go. Defaults to the game's own folder, named by its id, in the user's data folder.</summary>
    public StorageBackend? StorageBackend { get; init; }

    /// <summary>The colour behind every scene. Its alpha is not used. Defaults to black.</summary>
    public Color Background { get; init; } = Color.Black;

    /// <summary>
    /// Leaves the background out, so that snapshots have alpha, and the window too where the desktop allows it. Defaults to false.
    /// </summary>
    public bool Transparent { get; init; }

    /// <summary>
    /// Keeps texels square: textures are sampled by <see cref="TextureFilter.Nearest"/>, and pixels are rounded. Defaults to false.
    /// </summary>
    public bool PixelArt { get; init; }

    /// <summary>
    /// Keeps texels square at any scale and angle, and smooths only the edges between them. It needs OpenGL. Defaults to false.
    /// </summary>
    public bool SmoothPixelArt { get; init; }

    /// <summary>Whether smooth textures are drawn from mipmaps below half their size, where they would shimmer. Defaults to true.</summary>
    public bool Mipmaps { get; init; } = true;

    /// <summary>Whether cameras move upright objects to whole screen pixels. Defaults to <see cref="PixelArt"/>.</summary>
    public bool RoundPixels { get => _roundPixels ?? PixelArt; init => _roundPixels = value; }

    /// <summary>
    /// Whether the edges of drawings and shapes are smoothed. Defaults to true, unless the game has <see cref="PixelArt"/>.
    /// </summary>
    public bool Antialias { get => _antialias ?? !PixelArt; init => _antialias = value; }

    /// <summary>Whether frames wait for the display. Without it the game runs as fast as it can. Defaults to true.</summary>
    public bool VSync { get; init; } = true;

    /// <summary>The frame cap: the most frames in a second, from 5 to 10,000. Defaults to null, which is none.</summary>
    public double? MaxFrameRate { get; init => field = CheckFrameRate(value); }

    /// <summary>How many fixed steps run in a second, from 1 to 10,000. Defaults to 60.</summary>
    public double FixedStepRate { get; init => field = Guard.InRange(value, 1, 10_000); } = 60;

    /// <summary>
    /// The most milliseconds that one frame makes up for. After a longer stall the rest is dropped, so that catching up cannot
    /// cause the next stall. Defaults to 250.
    /// </summary>
    public double MaxDelta { get; init => field = Guard.Positive(value); } = 250;

    /// <summary>What draws the game. Defaults to <see cref="RendererKind.Auto"/>; any other choice never falls back.</summary>
    public RendererKind Renderer { get; init; }

    /// <summary>The most textures in one draw call, from 1 to 16. The driver may allow fewer. Defaults to 16.</summary>
    public int MaxTextures { get; init => field = Guard.InRange(value, 1, Batch.MaxTextures); } = Batch.MaxTextures;

    /// <summary>What each scene's <see cref="LightManager.MaxLights"/> starts as, from 1 to 256. Defaults to 10.</summary>
    public int MaxLights { get; init => field = Guard.InRange(value, 1, LightManager.MaxLightsLimit); } = 10;

    /// <summary>Whether the bottom scene starts again when <c>dotnet watch</c> has changed the code. Defaults to false.</summary>
    public bool RestartOnCodeReload { get; init; }

    /// <summary>The seed of <see cref="Game.Random"/>. Defaults to one that differs from run to run.</summary>
    public long? Seed { get; init; }

    /// <summary>The language that is shown where the player's has no translation, as a BCP 47 tag. Defaults to <c>en</c>.</summary>
    public string DefaultLanguage { get; init => field = LanguageTag.Require(value, nameof(DefaultLanguage)); } = "en";

    /// <summary>Stands in for the player's languages, as in a test. Defaults to null, which leaves them to the host.</summary>
    public IReadOnlyList<string>? SystemLanguages { get; init; }

    /// <summary>Where the loader finds files. Defaults to beside the program, and then the working directory.</summary>
    public AssetSource Assets { get; init => field = value ?? throw new ArgumentNullException(nameof(Assets)); } = new FileSource();

    /// <summary>The sizes above which an asset or a recording is refused.</summary>
    public AssetLimits Limits { get; init => field = value ?? throw new ArgumentNullException(nameof(Limits)); } = new();

    /// <summary>Makes what shapes the game's text, in place of HarfBuzz. Defaults to null.</summary>
    public Func<TextShaper>? TextShaper { get; init; }

    /// <summary>
    /// Above 0, a published game records each run in memory, up to this many bytes, and a crash saves that beside its log. An hour of play
    /// takes 1 to 10 MB. The recording holds what the player typed and the saves that were read. Defaults to 0.
    /// </summary>
    public int CrashRecordingBytes { get; init => field = value == 0 ? 0 : Guard.InRange(value, 4096, 512 << 20); }

    internal static double? CheckFrameRate(double? rate) => rate is { } cap ? Guard.InRange(cap, 5, 10_000, nameof(MaxFrameRate)) : null;
}
