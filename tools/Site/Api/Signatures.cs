using Microsoft.CodeAnalysis;

namespace Site;

/// <summary>Writes declarations as C#, with a link on each type that the reference has.</summary>
public sealed class Signatures(Library library)
{
    private static readonly SymbolDisplayFormat Short = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypes,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes | SymbolDisplayMiscellaneousOptions.AllowDefaultLiteral
            | SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    private static readonly SymbolDisplayFormat Full = new(
        typeQualificationStyle: Short.TypeQualificationStyle,
        genericsOptions: Short.GenericsOptions | SymbolDisplayGenericsOptions.IncludeTypeConstraints,
        memberOptions: SymbolDisplayMemberOptions.IncludeAccessibility | SymbolDisplayMemberOptions.IncludeModifiers
            | SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeParameters | SymbolDisplayMemberOptions.IncludeRef
            | SymbolDisplayMemberOptions.IncludeConstantValue,
        delegateStyle: SymbolDisplayDelegateStyle.NameAndSignature,
        extensionMethodStyle: SymbolDisplayExtensionMethodStyle.InstanceMethod,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeDefaultValue | SymbolDisplayParameterOptions.IncludeModifiers,
        propertyStyle: SymbolDisplayPropertyStyle.ShowReadWriteDescriptor,
        kindOptions: SymbolDisplayKindOptions.IncludeMemberKeyword,
        miscellaneousOptions: Short.MiscellaneousOptions);

    public static string NameOf(ISymbol symbol) => symbol switch
    {
        ITypeSymbol => symbol.ToDisplayString(Short),
        IMethodSymbol { MethodKind: MethodKind.Constructor } => $"new {symbol.ContainingType.Name}",
        IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator or MethodKind.Conversion } => symbol.ToDisplayString(Short),
        _ => symbol.Name,
    };

    public static string KindOf(INamedTypeSymbol type) => type switch
    {
        { IsRecord: true, IsValueType: false } => "record",
        _ => type.TypeKind == TypeKind.Struct ? "struct" : type.TypeKind.ToString().ToLowerInvariant(),
    };

    /// <summary>The class that a type derives from, and so on up, without those that every type of its kind has.</summary>
    public static IEnumerable<INamedTypeSymbol> BasesOf(INamedTypeSymbol type)
    {
        for (var basis = type.BaseType; basis is { SpecialType: SpecialType.None }; basis = basis.BaseType)
            yield return basis;
    }

    public Html Link(ITypeSymbol type) => Convert(type.ToDisplayParts(Short), null);

    public Html OfMember(ISymbol member) => Block(Convert(member.ToDisplayParts(Full), member));

    public Html OfType(INamedTypeSymbol type)
    {
        string modifier = type switch
        {
            { IsStatic: true } => "static ",
            { TypeKind: TypeKind.Class, IsAbstract: true } => "abstract ",
            { TypeKind: TypeKind.Class, IsSealed: true } => "sealed ",
            { IsReadOnly: true } => "readonly ",
            _ => "",
        };
        var name = Convert(type.ToDisplayParts(type.TypeKind == TypeKind.Delegate ? Full : Short), type);
        var contracts = type.Interfaces.Where(contract => contract.DeclaredAccessibility == Accessibility.Public);
        var bases = Html.Join(", ", BasesOf(type).Take(1).Concat(contracts).Select(Link));
        return Block(Html.Of($"<b>public {modifier}{KindOf(type)}</b> {name}{(bases.IsEmpty ? "" : " : ")}{bases}"));
    }

    private static Html Block(Html code) => Html.Of($"""<div class="signature">{code}</div>""");

    private Html Convert(IEnumerable<SymbolDisplayPart> parts, ISymbol? self) => Html.Join("", parts.Select(part =>
    {
        if (part.Kind == SymbolDisplayPartKind.Keyword)
            return Html.Of($"<b>{part.ToString()}</b>");

        bool isOtherType = part.Symbol is INamedTypeSymbol && !SymbolEqualityComparer.Default.Equals(part.Symbol, self);
        return isOtherType && library.PlaceOf(part.Symbol!.OriginalDefinition.GetDocumentationCommentId()) is { } place
            ? Html.Of($"""<a href="{place}">{part.ToString()}</a>""")
            : Html.Of($"{part.ToString()}");
    }));
}
