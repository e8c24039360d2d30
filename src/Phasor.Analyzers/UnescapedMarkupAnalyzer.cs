using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Phasor.Analyzers;

/// <summary>
/// Refuses an interpolated string that becomes a plain string on its way into rich text, as in a conditional or a sum. Its values would
/// be read as markup, where those of one that is passed by itself are escaped.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnescapedMarkupAnalyzer : DiagnosticAnalyzer
{
#pragma warning disable RS2008 // The changelog lists new rules, so the analyzers keep no release files of their own.
    private static readonly DiagnosticDescriptor Rule = new(
        "PHS0007",
        "A value in markup is not escaped",
        "This value would be read as markup, because its string is made before rich text gets it. Pass $\"...\" by itself, or put the "
        + "value through RichText.Escape.",
        "Security",
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);
#pragma warning restore RS2008

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rule);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(Check, OperationKind.Invocation);
    }

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod is not { Name: "SetMarkup" or "RichText" or "RichLabel" } method
            || method.ContainingAssembly.Name is not ("Phasor.Core" or "Phasor.UI"))
            return;

        var markup = call.Arguments.Where(argument => argument.Parameter?.Name == "markup");
        foreach (var value in markup.SelectMany(argument => ValuesIn(argument.Value, [])).Where(value => !IsSafe(value)).Distinct())
            context.ReportDiagnostic(Diagnostic.Create(Rule, value.Syntax.GetLocation()));
    }

    /// <summary>The interpolated values that a string is made of. Those that a handler takes are of another kind of operation.</summary>
    private static IEnumerable<IOperation> ValuesIn(IOperation? text, List<ILocalSymbol> followed) => text switch
    {
        IInterpolatedStringOperation whole => whole.Parts.OfType<IInterpolationOperation>().Select(part => part.Expression),
        IConversionOperation conversion => ValuesIn(conversion.Operand, followed),
        IConditionalOperation choice => ValuesIn(choice.WhenTrue, followed).Concat(ValuesIn(choice.WhenFalse, followed)),
        ICoalesceOperation choice => ValuesIn(choice.Value, followed).Concat(ValuesIn(choice.WhenNull, followed)),
        ISwitchExpressionOperation choice => choice.Arms.SelectMany(arm => ValuesIn(arm.Value, followed)),
        IBinaryOperation sum => ValuesIn(sum.LeftOperand, followed).Concat(ValuesIn(sum.RightOperand, followed)),
        ILocalReferenceOperation local when !followed.Contains(local.Local, SymbolEqualityComparer.Default) =>
            AssignedTo(local).SelectMany(value => ValuesIn(value, [.. followed, local.Local])),
        _ => [],
    };

    private static IEnumerable<IOperation?> AssignedTo(ILocalReferenceOperation local)
    {
        IOperation body = local;
        while (body.Parent is { } parent)
            body = parent;

        bool IsIt(ISymbol symbol) => SymbolEqualityComparer.Default.Equals(symbol, local.Local);
        return body.Descendants().Select(operation => operation switch
        {
            IVariableDeclaratorOperation declared when IsIt(declared.Symbol) => declared.Initializer?.Value,
            IAssignmentOperation { Target: ILocalReferenceOperation target } assigned when IsIt(target.Local) => assigned.Value,
            _ => null,
        });
    }

    // Numbers, enums and colours have no brackets in them.
    private static bool IsSafe(IOperation value) => value.ConstantValue.HasValue
        || value is IInvocationOperation { TargetMethod: { Name: "Escape", ContainingType.Name: "RichText" } }
        || value.Type is { TypeKind: TypeKind.Enum } or { Name: "Color" }
        || value.Type?.SpecialType is SpecialType.System_Boolean or (>= SpecialType.System_SByte and <= SpecialType.System_Double);
}
