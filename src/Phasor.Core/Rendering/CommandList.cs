using System.Runtime.InteropServices;

namespace Phasor.Rendering;

/// <summary>The finished commands of the chunk being built, with the textures and uniforms they name. It also counts them.</summary>
internal sealed class CommandList
{
    private readonly List<DrawCommand> _commands = [];
    private readonly List<Texture> _textures = [];
    private readonly List<Uniform> _uniforms = [];
    private readonly Texture?[] _bound = new Texture?[Batch.MaxTextures];

    public RenderStats Stats { get; private set; }

    public void BeginFrame()
    {
        Clear();
        Array.Clear(_bound);
        Stats = default;
    }

    public void AddClear(DrawCommand command) => _commands.Add(command);

    public void AddDraw(DrawCommand command, ref TextureSlots slots, List<Uniform> uniforms)
    {
        int firstTexture = _textures.Count, firstUniform = _uniforms.Count;
        slots.MoveTo(_textures);
        _uniforms.AddRange(CollectionsMarshal.AsSpan(uniforms));
        _commands.Add(command with { Textures = firstTexture.._textures.Count, Uniforms = firstUniform.._uniforms.Count });

        int binds = 0;
        for (int slot = 0; slot < _textures.Count - firstTexture; slot++)
        {
            binds += _bound[slot] == _textures[firstTexture + slot] ? 0 : 1;
            _bound[slot] = _textures[firstTexture + slot];
        }

        Stats =
            new() { DrawCalls = Stats.DrawCalls + 1, Quads = Stats.Quads + command.QuadCount, TextureBinds = Stats.TextureBinds + binds };
    }

    public void Submit(GameRenderer renderer, ReadOnlySpan<BatchVertex> vertices)
    {
        if (_commands.Count > 0)
            renderer.Draw(new(vertices, CollectionsMarshal.AsSpan(_commands), CollectionsMarshal.AsSpan(_textures),
                CollectionsMarshal.AsSpan(_uniforms)));
        Clear();
    }

    private void Clear()
    {
        _commands.Clear();
        _textures.Clear();
        _uniforms.Clear();
    }
}
