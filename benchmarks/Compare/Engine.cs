using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Compare;

/// <summary>A program that takes Bunnymark's flags, and prints its line of JSON.</summary>
internal sealed record Engine(string Name, params string[] Command)
{
    /// <summary>Builds a project in a folder of its own, since the peers' folder may be read-only.</summary>
    public static Engine BuildPeer(string name, string source, string scratch)
    {
        string folder = Directory.CreateDirectory(Path.Combine(scratch, name)).FullName;
        foreach (string file in Directory.GetFiles(source))
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
        return new(name, "xvfb-run", "-a", Build(Directory.GetFiles(folder, "*.csproj").Single(), Path.Combine(folder, "bin", "out")));
    }

    /// <summary>Installs the physics engines that a script runs the pyramid in, beside a copy of it.</summary>
    public static Engine[] InstallRigidPeers(string script, string scratch)
    {
        string folder = Directory.CreateDirectory(Path.Combine(scratch, "rigid")).FullName;
        string copy = Path.Combine(folder, Path.GetFileName(script));
        File.Copy(script, copy);
        Run("npm", "install", "--prefix", folder, "--ignore-scripts", "box2d3-wasm@5.2.0", "matter-js@0.20.0");
        return [new("Box2D", "node", copy, "box2d"), new("Matter", "node", copy, "matter")];
    }

    /// <summary>Builds a project for release, and returns its program.</summary>
    public static string Build(string project, string output)
    {
        Run("dotnet", "build", project, "-c", "Release", "-o", output);
        return Path.Combine(output, Path.GetFileNameWithoutExtension(project));
    }

    /// <summary>Publishes a project with some flags, leaving the checkout's own build as it is, and returns its program.</summary>
    public static string Publish(string project, string output, params string[] flags)
    {
        Run(["dotnet", "publish", project, "--use-current-runtime", "--artifacts-path", $"{output}-build", "--output", output, .. flags]);
        return Path.Combine(output, Path.GetFileNameWithoutExtension(project));
    }

    public Result Measure(Case work)
    {
        string output = Run([.. Command, "--variant", work.Variant, "--sprites", $"{work.Count}", .. work.Flags]);
        var line = JsonNode.Parse(output.Split('\n').Last(text => text.StartsWith('{')))!;
        double Number(string name) => (double?)line[name] ?? double.NaN;

        // A tile layer is judged by how long it takes to build, and the rest by their fastest frame.
        double nanoseconds = work.Variant == "tilemap" ? Number("setupMs") * 1e6 / work.Count : Number("nsPerSpriteMin");
        return new(nanoseconds, Number("bytesPerFrame"), Number("retainedBytes") / work.Count);
    }

    public static string Run(params string[] command)
    {
        using var process = Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new IOException($"{string.Join(' ', command)} failed.\n{output}");
    }
}

internal sealed record Result(double Nanoseconds, double BytesPerFrame, double BytesEach);
