using Phasor;
using Phasor.Rendering;

namespace Layout;

/// <summary>Has every frame's vertices made, and does nothing with them.</summary>
internal sealed class DiscardingRenderer : GameRenderer
{
    public override RendererKind Kind => RendererKind.None;

    public override void BeginFrame(int width, int height)
    {
    }

    public override void Draw(BatchChunk chunk)
    {
    }

    public override void EndFrame()
    {
    }

    public override void Present()
    {
    }

    public override PixelBuffer Read(Texture? target, PixelRect area) => throw new NotSupportedException();
}
