using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>Cuts a chunk's quads into commands: it holds the open one, with its textures, and hands full chunks to the renderer.</summary>
internal sealed class CommandWriter(Batch batch, RenderDevice device)
{
    private readonly CommandList _list = new(capacity: 128);
    private readonly UniformSnapshot _uniforms = new();
    private DrawState _state;
    private int _firstQuad, _slotLimit;
    private bool _isInHook;

    /// <summary>The open command's textures. It is a field so that the batch can search it in place.</summary>
    internal TextureSlots Slots;

    public DrawCallLog Log { get; } = new();

    /// <summary>What becomes of the next commands.</summary>
    public FrameUse Use { get; set; }

    /// <summary>What the open command's quads need.</summary>
    public DrawFeatures Features { get; set; }

    /// <summary>The pipeline of the last object or quad, if it had one.</summary>
    public IFlushListener? Bound { get; set; }

    /// <summary>Whether <see cref="Drawn"/> is kept up.</summary>
    public bool Measures { get; set; }

    /// <summary>The rectangle around what the closed commands have drawn.</summary>
    public Rectangle? Drawn { get; set; }

    public RenderStats StatsWith(int quadCount) => _list.Stats with
    {
        DrawCalls = _list.Stats.DrawCalls + (quadCount > _firstQuad ? 1 : 0),
        Quads = _list.Stats.Quads + quadCount - _firstQuad,
    };

    public void ResetStats() => _list.ResetStats();

    /// <summary>Closes the open command unless it has a state already.</summary>
    public void Open(in DrawState state, UniformSnapshot uniforms, ReadOnlySpan<BatchVertex> vertices)
    {
        if (_isInHook)
            throw new InvalidOperationException("A pipeline cannot draw while it is being flushed. Draw in OnObject or OnCamera.");

        Bound = state.Material?.Pipeline;
        if (vertices.Length > _firstQuad * 4 && _state == state && _uniforms.Matches(uniforms))
            return;

        Close(vertices, _state.Material == state.Material && !_uniforms.Matches(uniforms) ? SplitReasons.Uniforms : default);
        _state = state;
        _uniforms.Take(uniforms.Words, uniforms.Textures);
        foreach (var texture in uniforms.Textures)
            Retain(texture);

        int others = uniforms.Textures.Length + (state.Lights?.ShadowMap is null ? 0 : 1);
        _slotLimit = Math.Min(device.MaxTextures, state.Material?.Recipe.MaxTextures ?? Batch.MaxTextures);
        _slotLimit = Math.Min(_slotLimit, device.Renderer.MaxTextures - others);
    }

    /// <summary>Gives a texture a slot, and with it any normal map, whose slot plus one is in the third byte.</summary>
    public uint SlotsFor(Texture texture, Texture? normalMap, ReadOnlySpan<BatchVertex> vertices)
    {
        int slot = Slots.Find(texture);
        int normalSlot = normalMap is null ? 0 : Slots.Find(normalMap);
        int count = Slots.Count + (slot < 0 ? 1 : 0) + (normalSlot < 0 ? 1 : 0);
        if (count > Slots.Count && count > _slotLimit)
        {
            Close(vertices, SplitReasons.TextureSlotsFull);
            slot = -1;
            normalSlot = -1;
        }

        slot = slot < 0 ? Slots.Add(Retain(texture)!) : slot;
        if (normalMap is null)
            return (uint)slot;

        normalMap.Filter = texture.Filter;
        Features |= DrawFeatures.NormalMap;
        return (uint)(slot | (normalSlot < 0 ? Slots.Add(Retain(normalMap)!) : normalSlot) + 1 << 16);
    }

    public void Close(
        ReadOnlySpan<BatchVertex> vertices, SplitReasons why, ReadOnlySpan<byte> ownVertices = default, SpriteBuffer? sprites = null)
    {
        int quads = vertices.Length / 4 - _firstQuad;
        if (quads > 0 || !ownVertices.IsEmpty)
        {
            RunHook(before: true);
            var features = (device.UsesMipmaps ? Features : Features & ~DrawFeatures.Mipmaps) | FeaturesOfState();
            var command = CommandFor(_state) with { FirstQuad = _firstQuad, QuadCount = quads, Features = features, Sprites = sprites };
            if (Use == FrameUse.Drawn)
                _list.AddDraw(command, Slots.InUse, _uniforms, ownVertices);
            else
                _list.AddDropped(Slots.InUse, _uniforms);
            _list.Count(quads + (sprites?.Count ?? 0), Slots.InUse);
            Log.Add(_state, quads + (sprites?.Count ?? 0), Slots.InUse, why);
            bool mayBeAnywhere = sprites is not null || _state.Material?.Recipe is { MovesVertices: true };
            if (Measures)
                Measure(mayBeAnywhere ? _state.Scissor.ToRectangle() : Around(vertices[(_firstQuad * 4)..]));
            RunHook(before: false);
        }

        Slots.Clear();
        _firstQuad = vertices.Length / 4;
        Features = default;
    }

    public void AddClear(Texture? target, PixelRect area, Color color) =>
        _list.AddClear(CommandFor(new(target, area, default, null, null)) with { ClearColor = color.Premultiplied() });

    public bool NeedsBackdrop(in DrawState state) => state.Blend.Kind > BlendKind.Custom
        || (state.Blend.Kind == BlendKind.Multiply && (state.Target is not null || device.IsTransparent));

    public void Measure(Rectangle area) => Drawn = Drawn?.Union(area) ?? area;

    public void Submit(ReadOnlySpan<BatchVertex> vertices, SplitReasons why)
    {
        try
        {
            Close(vertices, why);
            if (!_list.Commands.IsEmpty)
                device.Renderer.Draw(new(vertices, _list, ShaderClock.Seconds(device.Time)));
        }
        finally
        {
            Discard();
        }
    }

    public void Discard()
    {
        _list.Clear();
        _uniforms.Take([], []);
        Slots.Clear();
        _state = default;
        _firstQuad = 0;
        Features = default;
        _isInHook = false;
    }

    private static Rectangle Around(ReadOnlySpan<BatchVertex> vertices)
    {
        Vector2 min = vertices[0].Position;
        Vector2 max = min;
        foreach (ref readonly var vertex in vertices)
        {
            min = Vector2.MinNative(min, vertex.Position);
            max = Vector2.MaxNative(max, vertex.Position);
        }
        return new(min, max - min);
    }

    private DrawCommand CommandFor(in DrawState state)
    {
        state.Target?.PendingIn = batch;
        var (target, scissor, blend, material, lights) = state;
        return new() { Target = target, Scissor = scissor, Blend = blend, Material = material, Lights = lights };
    }

    private DrawFeatures FeaturesOfState()
    {
        return (device.SmoothPixelArt ? DrawFeatures.SmoothPixels : default)
            | ((Features & DrawFeatures.Lit) != 0 && _state.Lights?.ShadowMap is not null ? DrawFeatures.Shadows : default)
            | (NeedsBackdrop(_state) ? DrawFeatures.Backdrop : default);
    }

    private void RunHook(bool before)
    {
        if (_state.Material?.Pipeline is not { } pipeline)
            return;

        _isInHook = true;
        if (before)
            pipeline.BeforeFlush(_uniforms);
        else
            pipeline.AfterFlush();
        _isInHook = false;
    }

    private Texture? Retain(Texture? texture)
    {
        if (texture is null)
            return null;
        if (texture == _state.Target)
            throw new InvalidOperationException($"\"{texture.Key}\" cannot be drawn into itself. Draw it into another render target.");

        device.Renderer.CheckSize(texture);
        texture.PendingIn = batch;
        return texture;
    }
}
