using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Phasor.Tests;

/// <summary>Saves that the system cuts short.</summary>
public sealed class SaveFaultTests
{
    private const int Words = 100_000, Kills = 20;

    public static int SaveOnce(string folder)
    {
        using var game = In(folder);
        try
        {
            game.Storage.SetBytes("slot", ValueOf(2));
        }
        catch (StorageException e)
        {
            Console.WriteLine(e.Message);
        }

        game.Storage.SetText("small", "fits");
        return 0;
    }

    /// <summary>Saves one generation after another, and says the number of each when it has been stored.</summary>
    public static int SaveForEver(string folder)
    {
        using var game = In(folder);
        for (int generation = 1; ; generation++)
        {
            game.Storage.SetBytes("slot", ValueOf(generation));
            Console.WriteLine(generation);
        }
    }

    /// <summary>A limit on the size of files stands in for a full disk: the write fails part of the way through.</summary>
    [Test]
    public void WriteThatFailsMidwayThrowsAndLeavesTheOldValue()
    {
        Needs.Linux();
        using var folder = new TempFolder();
        using var game = In(folder.Root);
        game.Storage.SetBytes("slot", ValueOf(1));

        // The runtime would otherwise keep its own code in a file, which the limit forbids.
        var result = ChildProcess.Run(
            "sh",
            ["-c", "trap '' XFSZ; ulimit -f 100; exec \"$@\"", "sh", ChildProcess.Dotnet, Probes.Program, "save-once", folder.Root],
            new() { ["DOTNET_EnableWriteXorExecute"] = "0" });

        Assert.That(result.Output, Does.StartWith("Cannot save \"slot\"."), result.Error);
        Assert.That((GenerationIn(game), game.Storage.GetText("small")), Is.EqualTo((1, "fits")));
        Assert.That(Directory.GetFiles(folder.Root).Select(Path.GetFileName), Is.EquivalentTo(["slot.save", "small.save"]));
    }

    [Test]
    public void KillAtAnyMomentLeavesTheLastValueThatWasStoredOrTheNext()
    {
        using var folder = new TempFolder();
        using var game = In(folder.Root);
        for (int kill = 0; kill < Kills; kill++)
        {
            using var saver = new ChildProcess(Probes.Program, ["save-for-ever", folder.Root]);
            using var process = Process.GetProcessById(saver.Id);
            saver.WaitForLine(line => line == "2");
            Thread.SpinWait(kill * 5000);

            process.Kill();

            int stored = int.Parse($"2\n{saver.Finish().Output}".Trim().Split('\n')[^1], CultureInfo.InvariantCulture);
            Assert.That(GenerationIn(game), Is.InRange(stored, stored + 1));
            Assert.That(game.Storage.Backend.List(), Is.EquivalentTo(["slot.save", "slot.save.previous"]));
        }
    }

    [Test]
    public void WhatAKillLeftUnfinishedIsDeletedOnceItIsOld()
    {
        using var folder = new TempFolder();
        string old = $".{Guid.NewGuid():N}.tmp";
        string recent = $".{Guid.NewGuid():N}.tmp";
        foreach (string name in (string[])[old, recent, ".theirs.tmp"])
        {
            File.WriteAllText(folder[name], "");
            File.SetLastWriteTimeUtc(folder[name], DateTime.UtcNow.AddMinutes(name == recent ? -1 : -120));
        }

        new FolderStorage(folder.Root).Write("a", "a"u8);

        Assert.That(Directory.GetFiles(folder.Root).Select(Path.GetFileName), Is.EquivalentTo(["a", recent, ".theirs.tmp"]));
    }

    private static Game In(string folder) => new(new GameConfig { StorageBackend = new FolderStorage(folder) });

    private static byte[] ValueOf(int generation) =>
        MemoryMarshal.AsBytes(Enumerable.Repeat(generation, Words).ToArray().AsSpan()).ToArray();

    private static int GenerationIn(Game game)
    {
        byte[]? value = game.Storage.GetBytes("slot");
        Assert.That(value, Is.Not.Null, "The value is lost.");
        int generation = BitConverter.ToInt32(value);
        Assert.That(value.SequenceEqual(ValueOf(generation)), "The value is not whole.");
        return generation;
    }
}
