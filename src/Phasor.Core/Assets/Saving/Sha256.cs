using System.Buffers.Binary;
using static System.Numerics.BitOperations;

namespace Phasor;

/// <summary>The checksum of a save, from FIPS 180-4. .NET's own aborts the game on a Linux that lacks OpenSSL.</summary>
internal static class Sha256
{
    private const int BlockSize = 64;

    private static ReadOnlySpan<uint> RoundConstants =>
    [
        0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
        0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
        0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
        0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
        0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
        0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
        0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
        0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2,
    ];

    /// <summary>In lower-case hexadecimal.</summary>
    public static string Of(ReadOnlySpan<byte> message)
    {
        Span<uint> state = [0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19];
        int whole = message.Length - message.Length % BlockSize;
        Absorb(state, message[..whole]);

        // The rest is followed by a set bit, and then the length in bits at the end of a block.
        int rest = message.Length - whole;
        Span<byte> last = stackalloc byte[rest < BlockSize - sizeof(long) ? BlockSize : 2 * BlockSize];
        last.Clear();
        message[whole..].CopyTo(last);
        last[rest] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(last[^sizeof(long)..], 8L * message.Length);
        Absorb(state, last);

        for (int i = 0; i < state.Length; i++)
            BinaryPrimitives.WriteUInt32BigEndian(last[(4 * i)..], state[i]);
        return Convert.ToHexStringLower(last[..32]);
    }

    private static void Absorb(Span<uint> state, ReadOnlySpan<byte> blocks)
    {
        Span<uint> words = stackalloc uint[64];
        for (; !blocks.IsEmpty; blocks = blocks[BlockSize..])
        {
            for (int i = 0; i < 16; i++)
                words[i] = BinaryPrimitives.ReadUInt32BigEndian(blocks[(4 * i)..]);
            for (int i = 16; i < 64; i++)
            {
                uint early = words[i - 15];
                uint late = words[i - 2];
                words[i] = words[i - 16] + (RotateRight(early, 7) ^ RotateRight(early, 18) ^ early >> 3)
                    + words[i - 7] + (RotateRight(late, 17) ^ RotateRight(late, 19) ^ late >> 10);
            }

            Compress(state, words);
        }
    }

    private static void Compress(Span<uint> state, ReadOnlySpan<uint> words)
    {
        // Each round puts the standard's eight variables, a to h, one place further down, in place of moving them.
        Span<uint> variables = stackalloc uint[72];
        state.CopyTo(variables[64..]);
        for (int round = 0; round < 64; round++)
        {
            var now = variables.Slice(64 - round, 8);
            uint a = now[0];
            uint e = now[4];
            uint sum = now[7] + (RotateRight(e, 6) ^ RotateRight(e, 11) ^ RotateRight(e, 25)) + (e & now[5] ^ ~e & now[6])
                + RoundConstants[round] + words[round];
            uint majority = a & now[1] ^ a & now[2] ^ now[1] & now[2];
            now[3] += sum;
            variables[63 - round] = sum + (RotateRight(a, 2) ^ RotateRight(a, 13) ^ RotateRight(a, 22)) + majority;
        }

        for (int i = 0; i < state.Length; i++)
            state[i] += variables[i];
    }
}
