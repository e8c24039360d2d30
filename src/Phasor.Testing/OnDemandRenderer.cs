using Phasor.Platform;
using Phasor.Rendering;

namespace Phasor.Testing;

/// <summary>
/// Starts a real renderer only when something depends on one: a picture that is read, drawing into a texture, a shader, or a very large
/// texture. Where none can start, only reading pixels fails.
/// </summary>
internal sealed class OnDemandRenderer(Func<GameRenderer> start) : GameRenderer
{
    // Every driver that can run a game takes textures of this size.
    private const int SureTextureSize = 2048;

    private GameRenderer? _real;
    private PlatformException? _failure;

    public override RendererKind Kind => _real?.Kind ?? RendererKind.None;

    public override bool DrawsEveryFrame => false;

    public override RenderFeatures Features => _real?.Features ?? base.Features;

    public override int MaxTextures => _real?.MaxTextures ?? base.MaxTextures;

    public override int MaxLights => _real?.MaxLights ?? base.MaxLights;

    public override int MaxTextureSize => TryStart()?.MaxTextureSize ?? base.MaxTextureSize;

    private GameRenderer Real => TryStart() ?? throw _failure!;

    public override bool Fits(int width, int height) => Math.Max(width, height) <= SureTextureSize || base.Fits(width, height);

    public override void BeginFrame(int width, int height) => Real.BeginFrame(width, height);

    public override void Draw(BatchChunk chunk) => TryStart()?.Draw(chunk);

    public override void EndFrame() => Real.EndFrame();

    public override void Present()
    {
    }

    public override PixelBuffer Read(Texture? target, PixelRect area) => Real.Read(target, area);

    public override void Compile(ShaderRecipe recipe) => TryStart()?.Compile(recipe);

    public override void Release(Texture texture) => _real?.Release(texture);

    private GameRenderer? TryStart()
    {
        try
        {
            if (_failure is null)
                _real ??= start();
        }
        catch (PlatformException e)
        {
            _failure = e;
        }

        return _real;
    }
}
