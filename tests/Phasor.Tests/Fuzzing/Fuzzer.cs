namespace Phasor.Tests;

/// <summary>Feeds damaged files to every reader. It runs in a process of its own, and names each input before it tries it.</summary>
internal static class Fuzzer
{
    public const string Trying = "trying ", Fault = "FAULT ", Finished = "finished";

    // A small file may rightly ask for much, as when it cuts a large sheet into single pixels, but not for this.
    private const long MostBytesAllocated = 200 << 20;

    /// <param name="count">How many inputs each reader gets.</param>
    /// <param name="seed">Picks them. An input depends only on this, its reader and its number.</param>
    /// <param name="only">The one reader to try, or empty for all.</param>
    public static int Run(int count, long seed, string only)
    {
        using var folder = new TempFolder();
        foreach (var (place, target) in AssetTargets.All.Concat(StoredTargets.All(folder["fuzz.rec"])).Index())
        {
            if (only == "" || only == target.Name)
                Run(target, count, seed * 100 + place);
        }

        Console.WriteLine(Finished);
        return 0;
    }

    /// <summary>Says what is wrong with the way that a reader failed, or null if it refused the file properly.</summary>
    public static string? FindFault(Exception thrown, Type refusal)
    {
        for (var cause = thrown; cause is not null; cause = cause.InnerException)
        {
            // The XML reader refuses a huge character reference by catching its own overflow.
            if (cause is System.Xml.XmlException { InnerException: OverflowException })
                break;
            if (cause is NullReferenceException or IndexOutOfRangeException or OverflowException or InvalidCastException
                or KeyNotFoundException or OutOfMemoryException)
            {
                return Describe(cause);
            }
        }

        return thrown.GetType() == refusal ? null : Describe(thrown);
    }

    private static string Describe(Exception fault) =>
        $"{fault.GetType().Name}: {fault.Message} {string.Concat((fault.StackTrace ?? "").Split('\n').Take(6))}".ReplaceLineEndings(" ");

    private static void Run(FuzzTarget target, int count, long seed)
    {
        // A seed that is refused as it is would test nothing. The reference tests load Tiled's.
        foreach (var whole in target.Seeds.Distinct().Where(file => !file.Path.StartsWith(SeedSource.Features, StringComparison.Ordinal)))
        {
            Console.WriteLine($"{Trying}{whole.Path}");
            if (Try(target, whole) is (false, var cause))
                Console.WriteLine($"{Fault}{whole.Path} is refused undamaged. {cause}");
        }

        int loaded = 0;
        int faults = 0;
        for (int number = 0; number < count; number++)
        {
            var input = Damage(target, new(seed, number));
            Console.WriteLine($"{Trying}{target.Name} {number}, from {input.Path}");
            var (hasLoaded, fault) = Try(target, input);
            loaded += hasLoaded && fault is null ? 1 : 0;
            if (fault is null)
                continue;

            faults++;
            string kept = Path.Combine(AppContext.BaseDirectory, $"fuzz-{target.Name}-{number}-{Path.GetFileName(input.Path)}");
            File.WriteAllBytes(kept, input.Contents);
            Console.WriteLine($"{Fault}{kept}: {fault}");
        }

        Console.WriteLine($"{target.Name}: {loaded} loaded, {count - loaded - faults} refused, {faults} faults");
    }

    private static FuzzSeed Damage(FuzzTarget target, RandomSource random)
    {
        var seed = random.Pick(target.Seeds);
        byte[] file = seed.Contents;
        for (int left = random.Pick([1, 1, 2, 2, 3, 5]); left > 0; left--)
        {
            file = target.IsText && random.Chance(0.88f)
                ? TokenMutations.Apply(file, random.Pick(target.Seeds).Contents, random)
                : ByteMutations.Apply(file, random);
        }

        return seed with { Contents = file };
    }

    private static (bool HasLoaded, string? Fault) Try(FuzzTarget target, FuzzSeed input)
    {
        long before = GC.GetTotalAllocatedBytes();
        (bool HasLoaded, string? Fault) outcome;
        try
        {
            outcome = (target.Read(input), null);
        }
        catch (Exception e)
        {
            outcome = (false, FindFault(e, target.Refusal));
        }

        long bytes = GC.GetTotalAllocatedBytes() - before;
        return (outcome.HasLoaded, outcome.Fault ?? (bytes > MostBytesAllocated ? $"It allocated {bytes >> 20} MiB." : null));
    }
}
