using CsCheck;

namespace Phasor.Tests;

/// <summary>Property tests that try the same cases in every run.</summary>
internal static class Seeded
{
    // CsCheck's own seed fixes only the first case, so each case is given one.
    public static void Check<T>(Gen<T> cases, Action<T> check, int count = 200)
    {
        for (ulong seed = 1; seed <= (ulong)count; seed++)
            cases.Sample(check, seed: new PCG(1, seed * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
    }
}
