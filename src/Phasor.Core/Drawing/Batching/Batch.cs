using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>
/// Collects a frame's quads, in order, into as few draw calls as that order allows, and hands them to the renderer a chunk
/// at a time. Changing its state is free until a quad is added under the new state.
/// </summary>
public sealed partial class Batch
{
    /// <summary>The most textures that one draw call takes, on any driver.</summary>
    public const int MaxTextures = 16;

    private readonly BatchVertex[] _vertices = GC.AllocateUninitializedArray<BatchVertex>(BatchChunk.MaxQuads * 4);
    private readonly Stack<OuterTarget> _outerTargets = [];
    private readonly UniformSnapshot _uniforms = new();
    private readonly CommandWriter _commands;
    private readonly RenderDevice _device;
    private PixelRect _screen;
    private DrawState _state;
    private UniformSet? _overrides;
    private VertexModes _shading;
    private bool _stateIsNew = true;
    private int _quadCount;

    // Zero after a change of state and while quads are lit, so that one comparison per quad notices those and a full chunk.
    private int _quadLimit;

    internal Batch(RenderDevice device)
    {
        _device = device;
        _commands = new(this, device);
    }

    /// <summary>How the next quads combine with the target.</summary>
    public BlendMode Blend { get => _state.Blend; set => Want(_state with { Blend = value }); }

    /// <summary>The pixels of the target that the next quads may change.</summary>
    public PixelRect Scissor { get => _state.Scissor; set => Want(_state with { Scissor = value.Intersection(TargetBounds) }); }

    /// <summary>The shader of the next quads, or null for the standard one. Setting it copies its uniforms as they are now.</summary>
    public Material? Material { get => _state.Material; set => SetMaterial(value, null); }

    /// <summary>The whole of what is being drawn into.</summary>
    public PixelRect TargetBounds => _state.Target?.Bounds ?? _screen;

    internal RenderStats StatsSoFar => _commands.StatsWith(_quadCount);

    internal DrawCallLog Log => _commands.Log;

    internal int TargetDepth => _outerTargets.Count;

    /// <summary>Whether the next quads would be neither drawn nor counted.</summary>
    internal bool IsSkipping { get; private set; }

    /// <summary>Whether the next quads will reach the renderer.</summary>
    internal bool IsDrawing => _commands.Use == FrameUse.Drawn;

    /// <summary>The modes of lighting that the next quads get. They need <see cref="Lights"/>.</summary>
    internal VertexModes Shading
    {
        get => _shading;
        set
        {
            _shading = value;
            _quadLimit = 0;
        }
    }

    internal LightRig? Lights { get => _state.Lights; set => Want(_state with { Lights = value }); }

    internal BatchStyle Style
    {
        get => new(Blend, Material, _overrides, Lights, _shading);
        set
        {
            SetMaterial(value.Material, value.Overrides);
            _state = _state with { Blend = value.Blend, Lights = value.Lights };
            _shading = value.Shading;
        }
    }

    private ReadOnlySpan<BatchVertex> Written => _vertices.AsSpan(0, _quadCount * 4);

    private DrawFeatures ShadingFeatures => _shading == default ? default
        : (_shading & VertexModes.SelfShadow) == 0 ? DrawFeatures.Lit
        : DrawFeatures.Lit | DrawFeatures.SelfShadow;

    private FrameUse Use
    {
        set
        {
            _commands.Use = value;
            IsSkipping = value == FrameUse.Skipped;
        }
    }

    /// <summary>Sends the next quads into a render target, with the whole of it as the scissor. Targets nest.</summary>
    public void PushTarget(Texture target)
    {
        PushPooledTarget(target);

        // The game can show its own target in any later frame.
        Use = FrameUse.Drawn;
    }

    /// <summary>Goes back to the target and scissor from before the last <see cref="PushTarget(Texture)"/>.</summary>
    public void PopTarget() => PopMeasuredTarget();

    /// <summary>Sets every pixel in the scissor to a colour, without blending.</summary>
    public void Clear(Color color = default)
    {
        ClearPooledTarget(_state.Target, Scissor, color);
        _commands.Measure(Scissor.ToRectangle());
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
        AddQuad(frame, new QuadTransform(toDevice).Apply(new QuadTransform(place).Apply(frame.Corners)), tint);

    /// <summary>Adds a triangle that shows part of a frame.</summary>
    public void AddTriangle(Frame frame, Corner a, Corner b, Corner c, VertexModes modes = default) => AddQuad(frame, a, b, c, c, modes);

    /// <summary>Draws vertices of your own, in a draw call of their own. The <see cref="Material"/> must list their attributes.</summary>
    /// <param name="vertices">In the material's topology.</param>
    /// <param name="texture">What the shader finds in <c>uMainSampler</c>. Defaults to white.</param>
    public void AddVertices<T>(ReadOnlySpan<T> vertices, Texture? texture = null) where T : unmanaged
    {
        if (vertices.IsEmpty || !_device.CanDraw(RenderFeatures.Shaders))
            return;
        var size = Material?.Recipe.VertexSize;
        if (size != Unsafe.SizeOf<T>())
            throw new InvalidOperationException(
                $"A {typeof(T).Name} has {Unsafe.SizeOf<T>()} bytes, and the attributes of the shader in use have {size ?? 0}.");

        CloseCommand(SplitReasons.OwnVertices);
        _commands.Open(_state, _uniforms, Written);
        _commands.SlotsFor(texture ?? _device.White, null, Written);
        _commands.Features = ShadingFeatures;
        _commands.Close(Written, SplitReasons.OwnVertices, MemoryMarshal.AsBytes(vertices));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void AddQuad(Frame frame, in Quad position, in Quad texCoords, CornerColors tints, VertexModes modes)
    {
        if ((modes & VertexModes.Wrap) == 0 || !RepeatEdges.TrySplit(this, frame, position, texCoords, tints, modes))
            AddWholeQuad(frame, position, texCoords, tints, modes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void AddWholeQuad(Frame frame, in Quad position, in Quad texCoords, CornerColors tints, VertexModes modes)
    {
        uint slots = SlotsFor(frame) | (uint)modes << 8;
        QuadWriter.Write(ref NextQuad(), frame, slots, position, texCoords, tints);

        // These modes have the bits of the features that they need.
        _commands.Features |= (DrawFeatures)(modes & (VertexModes.Wrap | VertexModes.Bounded)) | DrawFeatures.Mipmaps;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void AddQuad(Frame frame, Quad position, Color tint)
    {
        AddQuad(frame, position.Top, position.Bottom, tint);
        NoteShrinking();
    }

    /// <summary>Notes that the last quad may be below half its frame's size. Only then is its command searched for such quads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void NoteShrinking() => _commands.Features |= DrawFeatures.Mipmaps;

    /// <summary>The path that nearly every sprite takes: one tint, and no wrapping. The caller notes any shrinking.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void AddQuad(Frame frame, Vector128<float> top, Vector128<float> bottom, Color tint)
    {
        // With the rare case a call of its own, the usual one keeps its vectors in registers.
        int slot = QuickSlotFor(frame);
        if (slot >= 0)
            QuadWriter.Write(ref NextQuad(), frame, (uint)slot, top, bottom, tint);
        else
            AddAfterMakingRoom(frame, top, bottom, tint);
    }

    internal void SetMaterial(Material? material, UniformSet? overrides)
    {
        material = material is null || _device.CanDraw(RenderFeatures.Shaders) ? material : null;
        _uniforms.Take(material?.Values, _overrides = overrides);
        Want(_state with { Material = material });
    }

    /// <summary>Notes that an object of a pipeline comes next, and returns whether anything else has come since the last one.</summary>
    internal bool Bind(IFlushListener pipeline)
    {
        bool isNew = _commands.Bound != pipeline;
        _commands.Bound = pipeline;
        return isNew;
    }

    /// <summary>Pushes a target whose picture is only used by the one that is being drawn into, and so is dropped with that.</summary>
    internal void PushPooledTarget(Texture target, bool measures = false)
    {
        if (!target.IsRenderTarget)
            throw new ArgumentException(
                $"\"{target.Key}\" is not a render target. Make one with Texture.CreateRenderTarget.", nameof(target));

        _device.Renderer.CheckSize(target);
        CloseCommand(SplitReasons.Target);
        _outerTargets.Push(new(_state.Target, Scissor, _commands.Measures, _commands.Drawn, _commands.Use));
        _commands.Measures = measures;
        _commands.Drawn = null;
        Want(_state with { Target = target, Scissor = target.Bounds });
    }

    /// <summary>Pops a target, and returns the rectangle around what was drawn into it, if that was measured.</summary>
    internal Rectangle? PopMeasuredTarget()
    {
        if (!_outerTargets.TryPop(out var outer))
            throw new InvalidOperationException("PopTarget was called more often than PushTarget.");

        CloseCommand(SplitReasons.Target);
        var drawn = _commands.Drawn;
        _commands.Measures = outer.Measures;
        _commands.Drawn = outer.Drawn;
        Use = outer.Use;
        Want(_state with { Target = outer.Target, Scissor = outer.Scissor });
        return drawn;
    }

    internal void ClearTarget(Texture target, PixelRect area)
    {
        CloseCommand(SplitReasons.Clear);
        _commands.AddClear(target, area, default);
    }

    /// <summary>Clears some pixels, unless what is being drawn now is dropped.</summary>
    internal void ClearPooledTarget(Texture? target, PixelRect area, Color color = default)
    {
        CloseCommand(SplitReasons.Clear);
        if (_commands.Use == FrameUse.Drawn)
            _commands.AddClear(target, area, color);
    }

    /// <summary>Counts an area as drawn, for <see cref="PopMeasuredTarget"/>.</summary>
    internal void Measure(Rectangle area) => _commands.Measure(area);

    /// <summary>Starts on the screen. Whatever was drawn into textures before must have been flushed.</summary>
    internal void BeginFrame(int width, int height, FrameUse use)
    {
        Use = use;
        _screen = new(0, 0, width, height);
        _commands.ResetStats();
        Log.BeginFrame();
        Scissor = _screen;
    }

    internal RenderStats EndFrame()
    {
        if (_outerTargets.Count > 0)
            throw new InvalidOperationException($"PushTarget(\"{_state.Target?.Key}\") has no PopTarget to match.");

        Flush();
        Log.EndFrame();
        return StatsSoFar;
    }

    /// <summary>Hands all that it has to the renderer.</summary>
    internal void Flush(SplitReasons why = SplitReasons.TextureChanged)
    {
        var written = Written;
        _quadCount = 0;
        Want(_state);
        _commands.Submit(written, why);
    }

    /// <summary>Drops all that it has, and all its state.</summary>
    internal void Reset()
    {
        _commands.Discard();
        Log.Abandon();
        _outerTargets.Clear();
        _quadCount = 0;
        _state = default;
        _commands.Measures = false;
        Use = FrameUse.Drawn;
        _commands.Bound = null;
        Style = default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref BatchVertex NextQuad() => ref _vertices[_quadCount++ * 4];

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddAfterMakingRoom(Frame frame, Vector128<float> top, Vector128<float> bottom, Color tint)
    {
        uint slots = MakeRoom(frame);
        QuadWriter.Write(ref NextQuad(), frame, slots, top, bottom, tint);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint SlotsFor(Frame frame)
    {
        int slot = QuickSlotFor(frame);
        return slot >= 0 ? (uint)slot : MakeRoom(frame);
    }

    /// <summary>The frame's slot if the open command can take its quad as it is, and otherwise -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int QuickSlotFor(Frame frame)
    {
        var commands = _commands;
        int slot = commands.Slots.Guess(frame.Texture);
        if (slot < 0 || _quadCount >= _quadLimit)
            return -1;
        commands.Features |= frame.Features;
        return slot;
    }

    private void Want(DrawState state)
    {
        _state = state;
        _stateIsNew = true;
        _quadLimit = 0;
    }

    private void CloseCommand(SplitReasons why)
    {
        _commands.Close(Written, why);
        Want(_state);
    }

    /// <summary>Starts a new chunk or command if the next quad needs one, and returns the last word of its vertices.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private uint MakeRoom(Frame frame)
    {
        if (_quadCount == BatchChunk.MaxQuads)
            Flush(SplitReasons.ChunkFull);
        if (_stateIsNew && Material?.Recipe is { VertexSize: > 0 } recipe)
            throw new InvalidOperationException($"Shader \"{recipe.Name}\" has attributes of its own, so it draws only Batch.AddVertices.");
        if (_stateIsNew)
            _commands.Open(_state, _uniforms, Written);

        _stateIsNew = false;
        _quadLimit = _shading == default ? BatchChunk.MaxQuads : 0;
        uint slots = _commands.SlotsFor(frame.Texture, _shading == default ? null : frame.Texture.NormalMap, Written);
        _commands.Features |= frame.Features | ShadingFeatures;
        return slots | (uint)_shading << 8;
    }

    private readonly record struct OuterTarget(Texture? Target, PixelRect Scissor, bool Measures, Rectangle? Drawn, FrameUse Use);
}
