using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Phasor.Analyzers;

/// <summary>Hints at what makes a game's replays differ: the system's maths, a clock, and random numbers with no seed.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeterminismAnalyzer : DiagnosticAnalyzer
{
#pragma warning disable RS2008 // The changelog lists new rules, so the analyzers keep no release files of their own.
    private static readonly DiagnosticDescriptor Maths = Hint(
        "PHS0010",
        "Maths that differs between machines",
        "{0} gives other bits on other machines, so a replay may diverge. Use PortableMath.");

    private static readonly DiagnosticDescriptor Clock = Hint(
        "PHS0011", "A clock is read", "{0} differs in a replay. Take the time from the frame, and wait with Time.Delay.");

    private static readonly DiagnosticDescriptor Chance = Hint(
        "PHS0012", "Random numbers with no seed", "{0} differs in a replay. Use Game.Random, or give a seed that comes from it.");
#pragma warning restore RS2008

    // The list that Phasor's own libraries are held to.
    private static readonly ImmutableHashSet<string> Unportable = ReadList("BannedSymbols.Maths.txt");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Maths, Clock, Chance);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(
            Check, OperationKind.Invocation, OperationKind.MethodReference, OperationKind.PropertyReference, OperationKind.ObjectCreation,
            OperationKind.Binary, OperationKind.CompoundAssignment);
    }

    private static DiagnosticDescriptor Hint(string id, string title, string message) =>
        new(id, title, message, "Determinism", DiagnosticSeverity.Info, isEnabledByDefault: true);

    private static ImmutableHashSet<string> ReadList(string resource)
    {
        using var reader = new StreamReader(typeof(DeterminismAnalyzer).Assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd().Split('\n').Select(line => line.Split(';')[0]).ToImmutableHashSet();
    }

    private static void Check(OperationAnalysisContext context)
    {
        ISymbol? used = context.Operation switch
        {
            IInvocationOperation call => call.TargetMethod,
            IMemberReferenceOperation reference => reference.Member,
            IObjectCreationOperation creation => creation.Constructor,
            IBinaryOperation sum => sum.OperatorMethod,
            ICompoundAssignmentOperation assignment => assignment.OperatorMethod,
            _ => null,
        };
        if (used?.ContainingType is not { } type || RuleFor(used, type) is not { } rule)
            return;

        string name = used.Name == ".ctor" ? $"new {type.Name}()" : $"{type.Name}.{used.Name}";
        context.ReportDiagnostic(Diagnostic.Create(rule, context.Operation.Syntax.GetLocation(), name));
    }

    private static DiagnosticDescriptor? RuleFor(ISymbol used, INamedTypeSymbol type)
    {
        if (type.ContainingAssembly?.Name.Split('.')[0] is not ("System" or "Phasor"))
            return null;

        bool takesNothing = used is not IMethodSymbol { Parameters.Length: > 0 };
        return (type.Name, used.Name) switch
        {
            ("DateTime" or "DateTimeOffset", "Now" or "UtcNow" or "Today") or ("Environment", "TickCount" or "TickCount64") => Clock,
            ("Stopwatch", ".ctor" or "StartNew" or "GetTimestamp") or ("TimeProvider", "System") or ("Task", "Delay") => Clock,
            ("Random" or "RandomSource", ".ctor" or "Shared" or "NewSeed") when takesNothing => Chance,
            ("Guid", "NewGuid" or "CreateVersion7") or ("RandomNumberGenerator", _) => Chance,
            _ => used is IMethodSymbol && Unportable.Contains(used.GetDocumentationCommentId()?.Split('~')[0] ?? "") ? Maths : null,
        };
    }
}
