namespace Phasor.Tests;

[Parallelizable]
public sealed class FuzzTests
{
    [Test]
    public void DamagedFilesLoadOrAreRefused()
    {
        static string Setting(string name, string usual) => Environment.GetEnvironmentVariable($"PHASOR_FUZZ_{name}") ?? usual;
        using var child = new ChildProcess(
            Probes.Program, ["fuzz", Setting("COUNT", "60"), Setting("SEED", "1"), Setting("READER", "")], Probes.WithHeapOf(512));

        string[] report = [.. Follow(child)];

        TestContext.Out.WriteLine(string.Join('\n', report));
        Assert.That(report, Is.Not.Empty);
        Assert.That(report.Where(line => line.StartsWith(Fuzzer.Fault, StringComparison.Ordinal)), Is.Empty);
    }

    [Test]
    public void BugBehindTheDocumentedExceptionIsAFault()
    {
        static string? Judge(Exception cause) =>
            Fuzzer.FindFault(new AssetException("a", "Cannot load.", new InvalidDataException("Bad.", cause)), typeof(AssetException));

        Assert.That(Judge(new FormatException()), Is.Null);
        Assert.That(Judge(new InvalidCastException()), Does.StartWith("InvalidCastException"));
        Assert.That(Judge(new OverflowException()), Does.StartWith("OverflowException"));
        Assert.That(Judge(new System.Xml.XmlException("Bad.", new OverflowException())), Is.Null);
        Assert.That(Judge(new System.Xml.XmlException("Bad.", new InvalidCastException())), Does.StartWith("InvalidCastException"));
        Assert.That(Fuzzer.FindFault(new FormatException(), typeof(AssetException)), Does.StartWith("FormatException"));
    }

    // Each input has the child's whole patience, so that a long run is not taken for a hang.
    private static IEnumerable<string> Follow(ChildProcess child)
    {
        for (string line = "starting"; ;)
        {
            try
            {
                line = child.WaitForLine(_ => true);
            }
            catch (AssertionException e)
            {
                throw new AssertionException($"It hung or crashed after \"{line}\". {e.Message}", e);
            }

            if (line == Fuzzer.Finished)
                yield break;
            if (!line.StartsWith(Fuzzer.Trying, StringComparison.Ordinal))
                yield return line;
        }
    }
}
