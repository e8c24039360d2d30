using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Phasor.Analyzers;

/// <summary>Lets an async method start a tween, a sound or a shake and go on, without warning CS4014. A task still gets it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnawaitedCallSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor Rule =
        new("PHS0001", "CS4014", "Phasor's awaitables run whether or not they are awaited, and hold no exception that could be missed.");

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(Rule);

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        if (context.Compilation.GetTypeByMetadataName("Phasor.Tweens.Awaiter") is not { } awaiter)
            return;

        foreach (var warning in context.ReportedDiagnostics)
        {
            if (warning.Location.SourceTree is not { } tree)
                continue;

            var call = tree.GetRoot(context.CancellationToken).FindNode(warning.Location.SourceSpan, getInnermostNodeForTie: true);
            if (HasAwaiter(context.GetSemanticModel(tree).GetTypeInfo(call, context.CancellationToken).Type, awaiter))
                context.ReportSuppression(Suppression.Create(Rule, warning));
        }
    }

    // Going by the awaiter takes in structs, and the awaitables of plugins.
    private static bool HasAwaiter(ITypeSymbol? type, INamedTypeSymbol awaiter)
    {
        if (type is ITypeParameterSymbol parameter)
            return parameter.ConstraintTypes.Any(constraint => HasAwaiter(constraint, awaiter));
        if (type is null)
            return false;

        var method = type.GetMembers("GetAwaiter").OfType<IMethodSymbol>().FirstOrDefault();
        return method is null ? HasAwaiter(type.BaseType, awaiter) : SymbolEqualityComparer.Default.Equals(method.ReturnType, awaiter);
    }
}
