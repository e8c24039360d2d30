using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Phasor.Rendering;

/// <summary>The textures of the command being built. Finding one's slot costs the same for sixteen as for one.</summary>
internal struct TextureSlots
{
    private SlotArray _textures;
    private HintArray _slotByHint;

    public int Count { get; private set; }

    [UnscopedRef]
    public readonly ReadOnlySpan<Texture?> InUse => _textures[..Count];

    /// <summary>The slot that a texture has, or -1 if it has none or a quick look does not find it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Guess(Texture texture)
    {
        // Neither index can be out of range. Native AOT would make a call of each plain one.
        int slot = Unsafe.Add(ref Unsafe.As<HintArray, byte>(ref _slotByHint), texture.SlotHint) & (Batch.MaxTextures - 1);
        return Unsafe.Add(ref Unsafe.As<SlotArray, Texture?>(ref _textures), slot) == texture ? slot : -1;
    }

    /// <summary>The slot that a texture has, or -1.</summary>
    public int Find(Texture texture)
    {
        int guessed = Guess(texture);
        if (guessed >= 0)
            return guessed;
        for (int slot = 0; slot < Count; slot++)
        {
            if (_textures[slot] == texture)
                return _slotByHint[texture.SlotHint] = (byte)slot;
        }

        return -1;
    }

    public int Add(Texture texture)
    {
        _textures[Count] = texture;
        return _slotByHint[texture.SlotHint] = (byte)Count++;
    }

    public void Clear()
    {
        _textures[..Count].Clear();
        Count = 0;
    }

    [InlineArray(Batch.MaxTextures)]
    private struct SlotArray
    {
        private Texture? _first;
    }

    [InlineArray(byte.MaxValue + 1)]
    private struct HintArray
    {
        private byte _first;
    }
}
