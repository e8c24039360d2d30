using System.Runtime.InteropServices;

namespace Phasor.Rendering;

/// <summary>The finished commands of the chunk being built, with the textures and uniforms they name. It also counts them.</summary>
internal sealed class CommandList(int capacity)
{
    // Room for an ordinary frame, so that a scene which grows a little busier allocates nothing.
    private readonly List<DrawCommand> _commands = new(capacity);
    private readonly List<Texture?> _textures = new(4 * capacity);
    private readonly List<int> _words = new(16 * capacity);
    private readonly List<byte> _bytes = [];
    private readonly Texture?[] _bound = new Texture?[Batch.MaxTextures];

    public RenderStats Stats { get; private set; }

    public ReadOnlySpan<DrawCommand> Commands => CollectionsMarshal.AsSpan(_commands);

    public ReadOnlySpan<Texture?> Textures => CollectionsMarshal.AsSpan(_textures);

    public ReadOnlySpan<int> Words => CollectionsMarshal.AsSpan(_words);

    public ReadOnlySpan<byte> Bytes => CollectionsMarshal.AsSpan(_bytes);

    public void ResetStats()
    {
        Array.Clear(_bound);
        Stats = default;
    }

    public void AddClear(DrawCommand command) => _commands.Add(command);

    public void AddDraw(
        DrawCommand command, ReadOnlySpan<Texture?> slots, UniformSnapshot uniforms, ReadOnlySpan<byte> ownVertices = default)
    {
        _commands.Add(command with
        {
            Textures = Append(_textures, slots),
            UniformTextures = Append(_textures, uniforms.Textures),
            Uniforms = Append(_words, uniforms.Words),
            OwnVertices = Append(_bytes, ownVertices),
        });
    }

    /// <summary>Notes the textures of a command that will not be drawn, so that <see cref="Clear"/> lets go of them too.</summary>
    public void AddDropped(ReadOnlySpan<Texture?> slots, UniformSnapshot uniforms)
    {
        _textures.AddRange(slots);
        _textures.AddRange(uniforms.Textures);
    }

    public void Count(int quads, ReadOnlySpan<Texture?> slots)
    {
        int binds = 0;
        for (int slot = 0; slot < slots.Length; slot++)
            binds += _bound[slot] == slots[slot] ? 0 : 1;
        slots.CopyTo(_bound);
        Stats = new()
        {
            DrawCalls = Stats.DrawCalls + 1,
            Quads = Stats.Quads + quads,
            TextureBinds = Stats.TextureBinds + binds,
        };
    }

    public void Clear()
    {
        foreach (var texture in Textures)
            texture?.PendingIn = null;
        foreach (ref readonly var command in Commands)
            command.Target?.PendingIn = null;
        _commands.Clear();
        _textures.Clear();
        _words.Clear();
        _bytes.Clear();
    }

    private static Range Append<T>(List<T> list, ReadOnlySpan<T> items)
    {
        list.AddRange(items);
        return (list.Count - items.Length)..list.Count;
    }
}
