using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Phasor.Rendering;

/// <summary>
/// Collects a frame's quads, in order, into as few draw calls as that order allows, and hands them to the renderer a chunk
/// at a time. Changing its state is free until a quad is added under the new state.
/// </summary>
public sealed class Batch
{
    /// <summary>The most textures that one draw call takes, on any driver.</summary>
    public const int MaxTextures = 16;

    private readonly BatchVertex[] _vertices = GC.AllocateUninitializedArray<BatchVertex>(BatchChunk.MaxQuads * 4);
    private readonly CommandList _commands = new();
    private readonly Stack<(Texture? Target, PixelRect Scissor)> _outerTargets = [];
    private readonly List<Uniform> _wantedUniforms = [], _openUniforms = [];
    private GameRenderer _renderer = GameRenderer.None;
    private PixelRect _screen;
    private TextureSlots _slots;
    private int _slotLimit;

    // The state that the next quad asks for, and that of the quads since _openQuad.
    private DrawCommand _wanted, _open;
    private DrawFeatures _openFeatures;
    private int _openQuad, _quadCount;

    // Zero after a change of state, so that one comparison per quad notices both that and a full chunk.
    private int _quadLimit;

    internal Batch()
    {
    }

    /// <summary>How the next quads combine with the target.</summary>
    public BlendMode Blend
    {
        get => _wanted.Blend;
        set => Want(_wanted with { Blend = value });
    }

    /// <summary>The pixels of the target that the next quads may change.</summary>
    public PixelRect Scissor
    {
        get => _wanted.Scissor;
        set => Want(_wanted with { Scissor = value.Intersection(_wanted.Target?.Bounds ?? _screen) });
    }

    /// <summary>The shader of the next quads, or null for the standard one. Setting it copies its uniforms as they are now.</summary>
    public Material? Material
    {
        get => _wanted.Material;
        set
        {
            _wantedUniforms.Clear();
            _wantedUniforms.AddRange(value is null ? default : value.Uniforms);
            Want(_wanted with { Material = value });
        }
    }

    internal RenderStats StatsSoFar => _commands.Stats with
    {
        DrawCalls = _commands.Stats.DrawCalls + (_quadCount > _openQuad ? 1 : 0),
        Quads = _commands.Stats.Quads + _quadCount - _openQuad,
    };

    /// <summary>Sends the next quads into a render target, with the whole of it as the scissor. Targets nest.</summary>
    public void PushTarget(Texture target)
    {
        if (!target.IsRenderTarget)
            throw new ArgumentException(
                $"\"{target.Key}\" is not a render target. Make one with Texture.CreateRenderTarget.", nameof(target));

        CheckSize(target);
        _outerTargets.Push((_wanted.Target, _wanted.Scissor));
        Want(_wanted with { Target = target, Scissor = target.Bounds });
    }

    /// <summary>Goes back to the target and scissor from before the last <see cref="PushTarget"/>.</summary>
    public void PopTarget()
    {
        if (!_outerTargets.TryPop(out var outer))
            throw new InvalidOperationException("PopTarget was called more often than PushTarget.");
        Want(_wanted with { Target = outer.Target, Scissor = outer.Scissor });
    }

    /// <summary>Sets every pixel in the scissor to a colour, without blending.</summary>
    public void Clear(Color color = default)
    {
        CloseCommand();
        _commands.AddClear(new() { Target = _wanted.Target, Scissor = _wanted.Scissor, ClearColor = color.Premultiplied() });
    }

    /// <summary>Adds a quad that shows part of a frame.</summary>
    public void AddQuad(Frame frame, Corner topLeft, Corner topRight, Corner bottomLeft, Corner bottomRight, VertexModes modes = default)
    {
        var position = new Quad(topLeft.Position, topRight.Position, bottomLeft.Position, bottomRight.Position);
        var texCoords = new Quad(
            frame.ToTexture(topLeft.TexCoord), frame.ToTexture(topRight.TexCoord),
            frame.ToTexture(bottomLeft.TexCoord), frame.ToTexture(bottomRight.TexCoord));
        AddQuad(frame, position, texCoords, new CornerColors(topLeft.Tint, topRight.Tint, bottomLeft.Tint, bottomRight.Tint), modes);
    }

    /// <summary>Adds the whole of a frame, which is the quickest way.</summary>
    /// <param name="frame">What to show.</param>
    /// <param name="place">From the frame's upright, untrimmed pixels to some space of your own.</param>
    /// <param name="toDevice">From there to device pixels. Frames that share an edge in that space share it on the screen.</param>
    /// <param name="tint">With the opacity in it.</param>
    public void AddFrame(Frame frame, in Matrix3x2 place, in Matrix3x2 toDevice, Color tint) =>
        AddQuad(frame, new Placement(toDevice).Apply(new Placement(place).Apply(frame.Corners)), tint);

    /// <summary>Adds a triangle that shows part of a frame.</summary>
    public void AddTriangle(Frame frame, Corner a, Corner b, Corner c, VertexModes modes = default) => AddQuad(frame, a, b, c, c, modes);

    internal void AddQuad(Frame frame, Quad position, Quad texCoords, CornerColors tints, VertexModes modes)
    {
        ref var vertex = ref Write(frame, position, texCoords, tints.TopLeft, modes);
        const int Stride = 8, TintAt = 4;
        ref var words = ref Unsafe.As<Vector128<float>, Color>(ref vertex);
        Unsafe.Add(ref words, Stride + TintAt) = tints.TopRight;
        Unsafe.Add(ref words, 2 * Stride + TintAt) = tints.BottomLeft;
        Unsafe.Add(ref words, 3 * Stride + TintAt) = tints.BottomRight;
        if ((modes & VertexModes.Wrap) != 0)
            _openFeatures |= DrawFeatures.Wrap;
    }

    /// <summary>The path that nearly every sprite takes: one tint, and no wrapping.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void AddQuad(Frame frame, Quad position, Color tint) => Write(frame, position, frame.TexCoords, tint, default);

    internal void BeginFrame(GameRenderer renderer, int width, int height, int maxTextures)
    {
        (_renderer, _screen) = (renderer, new(0, 0, width, height));
        _slotLimit = Math.Clamp(Math.Min(maxTextures, renderer.MaxTextures), 1, MaxTextures);
        _openQuad = _quadCount = 0;
        _slots.Clear();
        _commands.BeginFrame();
        _outerTargets.Clear();
        _wantedUniforms.Clear();
        Want(new() { Scissor = _screen });
    }

    internal RenderStats EndFrame()
    {
        if (_outerTargets.Count > 0)
            throw new InvalidOperationException($"PushTarget(\"{_wanted.Target?.Key}\") has no PopTarget to match.");

        Submit();
        return _commands.Stats;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Vector128<float> Write(Frame frame, Quad position, Quad texCoords, Color tint, VertexModes modes)
    {
        int slot = _slots.Guess(frame.Texture);
        if (slot < 0 || _quadCount >= _quadLimit)
            slot = MakeRoom(frame.Texture);

        _openFeatures |= frame.Features;
        var tail =
            frame.VertexTail.WithElement(0, Unsafe.BitCast<Color, uint>(tint)).WithElement(3, (uint)slot | (uint)modes << 8).AsSingle();
        ref var halves = ref Unsafe.As<BatchVertex, Vector128<float>>(ref _vertices[_quadCount++ * 4]);
        halves = Lanes.Firsts(position.Top, texCoords.Top);
        Unsafe.Add(ref halves, 1) = tail;
        Unsafe.Add(ref halves, 2) = Lanes.Seconds(position.Top, texCoords.Top);
        Unsafe.Add(ref halves, 3) = tail;
        Unsafe.Add(ref halves, 4) = Lanes.Firsts(position.Bottom, texCoords.Bottom);
        Unsafe.Add(ref halves, 5) = tail;
        Unsafe.Add(ref halves, 6) = Lanes.Seconds(position.Bottom, texCoords.Bottom);
        Unsafe.Add(ref halves, 7) = tail;
        return ref halves;
    }

    private void Want(DrawCommand state) => (_wanted, _quadLimit) = (state, 0);

    /// <summary>Starts a new chunk or command if the next quad needs one, and returns its texture's slot.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int MakeRoom(Texture texture)
    {
        if (_quadCount == BatchChunk.MaxQuads)
            Submit();

        var uniforms = CollectionsMarshal.AsSpan(_wantedUniforms);
        if (_quadLimit == 0 && (_open != _wanted || !uniforms.SequenceEqual(CollectionsMarshal.AsSpan(_openUniforms))))
        {
            CloseCommand();
            _open = _wanted;
            _openUniforms.Clear();
            _openUniforms.AddRange(uniforms);
        }

        _quadLimit = BatchChunk.MaxQuads;
        if (_slots.Find(texture) is var slot and >= 0)
            return slot;

        CheckSize(texture);
        if (texture == _open.Target)
            throw new InvalidOperationException($"\"{texture.Key}\" cannot be drawn into itself. Draw it into another render target.");
        if (_slots.Count == _slotLimit)
            CloseCommand();
        return _slots.Add(texture);
    }

    private void CheckSize(Texture texture)
    {
        if (_renderer.FindSizeProblem(texture.Width, texture.Height) is { } problem)
            throw new AssetException(texture.Key, $"Cannot draw texture \"{texture.Key}\". {problem}");
    }

    private void CloseCommand()
    {
        if (_quadCount > _openQuad)
            _commands.AddDraw(
                _open with { FirstQuad = _openQuad, QuadCount = _quadCount - _openQuad, Features = _openFeatures },
                ref _slots, _openUniforms);
        (_openQuad, _openFeatures) = (_quadCount, default);
    }

    private void Submit()
    {
        CloseCommand();
        _commands.Submit(_renderer, _vertices.AsSpan(0, _quadCount * 4));
        _openQuad = _quadCount = 0;
    }
}
