using System.Runtime.InteropServices;

namespace Phasor.Rendering;

/// <summary>Notes a frame's draw calls as they are closed. It is never touched for a single quad.</summary>
internal sealed class DrawCallLog
{
    private readonly List<DrawCall> _building = new(capacity: 64), _lastFrame = new(capacity: 64);
    private DrawState _before;
    private SplitReasons _cut;
    private bool _isInFrame;

    public ReadOnlySpan<DrawCall> LastFrame => CollectionsMarshal.AsSpan(_lastFrame);

    public void BeginFrame() => _isInFrame = true;

    /// <param name="state">What the call was drawn with.</param>
    /// <param name="quads">How many it has; none if it has vertices of its own.</param>
    /// <param name="textures">Its slots.</param>
    /// <param name="cut">What ended it, apart from a change of state, which the next call shows by itself.</param>
    public void Add(in DrawState state, int quads, ReadOnlySpan<Texture?> textures, SplitReasons cut)
    {
        if (!_isInFrame)
            return;

        _building.Add(new()
        {
            Reasons = _building.Count == 0 ? default : ReasonsFor(state, quads == 0 ? _cut | SplitReasons.OwnVertices : _cut),
            Quads = quads,
            FirstTexture = textures[0]!,
            TextureCount = textures.Length,
            Target = state.Target,
            Blend = state.Blend,
            Material = state.Material,
        });
        _before = state;
        _cut = cut;
    }

    public void EndFrame()
    {
        _lastFrame.Clear();
        _lastFrame.AddRange(_building);
        Abandon();
    }

    public void Abandon()
    {
        _building.Clear();
        _before = default;
        _isInFrame = false;
    }

    private SplitReasons ReasonsFor(in DrawState state, SplitReasons cut) => state.Target != _before.Target || cut == SplitReasons.Target
        ? SplitReasons.Target
        : cut
            | (state.Scissor != _before.Scissor ? SplitReasons.Scissor : default)
            | (state.Blend != _before.Blend ? SplitReasons.BlendMode : default)
            | (state.Material != _before.Material ? SplitReasons.Shader : default)
            | (state.Lights != _before.Lights ? SplitReasons.Lights : default);
}
