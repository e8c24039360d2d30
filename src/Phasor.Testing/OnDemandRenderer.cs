using Phasor.Rendering;

namespace Phasor.Testing;

/// <summary>
/// Starts a real renderer only when pixels are asked for, and gives it only the frames that will be read. What is drawn into
/// textures until then is kept, so that they hold what they would have.
/// </summary>
internal sealed class OnDemandRenderer(Func<GameRenderer> start) : GameRenderer
{
    private readonly List<KeptChunk> _kept = [];
    private GameRenderer? _real;
    private bool _isInFrame, _drawsFrame, _hasLastFrame;

    public override RendererKind Kind => _real?.Kind ?? RendererKind.None;

    public override RenderFeatures Features => _real?.Features ?? base.Features;

    private GameRenderer Real
    {
        get
        {
            _real ??= start();
            _kept.ForEach(chunk => _real.Draw(chunk.Chunk));
            _kept.Clear();
            return _real;
        }
    }

    public override void ExpectReading() => _drawsFrame = true;

    public override void BeginFrame(int width, int height)
    {
        _hasLastFrame = _drawsFrame;
        _drawsFrame = false;
        if (_hasLastFrame)
            Real.BeginFrame(width, height);
        _isInFrame = true;
    }

    public override void Draw(BatchChunk chunk)
    {
        if (_isInFrame ? _hasLastFrame : _real is not null)
            Real.Draw(chunk);
        else if (!_isInFrame)
            _kept.Add(chunk.Keep());
    }

    public override void EndFrame()
    {
        _isInFrame = false;
        if (_hasLastFrame)
            Real.EndFrame();
    }

    public override void Present()
    {
    }

    public override PixelBuffer Read(Texture? target, PixelRect area) => target is not null || _hasLastFrame
        ? Real.Read(target, area)
        : throw new PhasorException("The last frame was not drawn. Call TestGame.Snapshot, or await Game.Snapshots.Frame.");

    public override void Compile(ShaderRecipe recipe) => _real?.Compile(recipe);

    public override void Release(Texture texture) => _real?.Release(texture);
}
