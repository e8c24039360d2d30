using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Site;

/// <summary>A member as its callers see it.</summary>
/// <param name="Symbol">For a method with a <c>this</c> parameter, its form without that.</param>
/// <param name="Receiver">The type that it extends, if it is an extension member.</param>
public sealed record Member(ISymbol Symbol, ITypeSymbol? Receiver)
{
    public ISymbol Declared => Symbol is IMethodSymbol { ReducedFrom: { } method } ? method : Symbol;

    /// <summary>Its place on its type's page, which it shares with its overloads.</summary>
    public string Anchor => Symbol switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor } => "constructor",
        IPropertySymbol { IsIndexer: true } => "indexer",
        _ => Symbol.Name,
    };
}

/// <summary>The public types of the built libraries. An extension member is a member of the type that it extends.</summary>
public sealed class Library
{
    private readonly Dictionary<ISymbol, List<Member>> _members = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<string, string> _places = [];

    private Library(string[] files)
    {
        var references = files.Select(file => MetadataReference.CreateFromFile(file)).ToList();
        var runtime = Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System*.dll")
            .Where(file => !file.Contains("Native", StringComparison.Ordinal)).Select(file => MetadataReference.CreateFromFile(file));
        var compilation = CSharpCompilation.Create("Reference", references: references.Concat(runtime));
        Comments = new(files.Select(file => Path.ChangeExtension(file, ".xml")));

        var all = references.SelectMany(file => TypesIn(((IAssemblySymbol)compilation.GetAssemblyOrModuleSymbol(file)!).GlobalNamespace))
            .OrderBy(type => type.Name, StringComparer.OrdinalIgnoreCase).ToList();
        all.ForEach(type => _members[type] = []);
        foreach (var type in all)
        {
            foreach (var member in DeclaredIn(type))
                _members[FindHost(member.Receiver) ?? type].Add(member);
        }

        // A class that only holds extensions is no concern of their callers.
        Types = [.. all.Where(type => !type.IsStatic || _members[type].Count > 0 || TypesIn(type).Any())];
        foreach (var type in Types)
        {
            _places[type.GetDocumentationCommentId()!] = $"{PageName(type)}.md";
            foreach (var member in _members[type])
            {
                foreach (var name in Implementations(member.Declared).Prepend(member.Declared))
                    _places[name.GetDocumentationCommentId()!] = $"{PageName(type)}.md#{member.Anchor}";
            }
        }
    }

    public IReadOnlyList<INamedTypeSymbol> Types { get; }

    public DocComments Comments { get; }

    /// <summary>Reads the libraries that lie beside this program.</summary>
    public static Library Load() => new(
    [
        .. Directory.GetDirectories(Checkout.PathTo("src"), "Phasor*").Select(project => Path.GetFileName(project))
            .Except(["Phasor.Analyzers", "Phasor.Build", "Phasor.Templates"]).Order(StringComparer.Ordinal)
            .Select(name => Path.Combine(AppContext.BaseDirectory, $"{name}.dll")),
    ]);

    public static string PageName(INamedTypeSymbol type) => type.GetDocumentationCommentId()![2..].Replace('`', '-');

    public IReadOnlyList<Member> MembersOf(INamedTypeSymbol type) => _members.GetValueOrDefault(type.OriginalDefinition) ?? [];

    /// <summary>The page and anchor of what has this documentation id, or null if the reference lacks it.</summary>
    public string? PlaceOf(string? id) => _places.GetValueOrDefault(id ?? "");

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol parent) =>
        parent.GetMembers().SelectMany(member => member switch
        {
            INamespaceSymbol inner => TypesIn(inner),
            INamedTypeSymbol { IsExtension: false, CanBeReferencedByName: true } type when IsVisible(type) => TypesIn(type).Prepend(type),
            _ => [],
        });

    private IEnumerable<Member> DeclaredIn(INamedTypeSymbol type)
    {
        var extensions = type.GetTypeMembers().Where(block => block.IsExtension)
            .SelectMany(block => block.GetMembers().Select(member => new Member(member, block.ExtensionParameter!.Type))).ToList();
        var generated = extensions.SelectMany(member => Implementations(member.Symbol)).ToHashSet(SymbolEqualityComparer.Default);
        var plain = type.GetMembers().Where(member => !generated.Contains(member)).Select(member =>
            member is IMethodSymbol { IsExtensionMethod: true, Parameters: [var self, ..] } method
                ? new Member(method.ReduceExtensionMethod(self.Type) ?? method, self.Type)
                : new Member(member, null));
        return type.TypeKind == TypeKind.Delegate ? [] : plain.Concat(extensions).Where(member => IsListed(member.Declared));
    }

    /// <summary>The static methods that the compiler makes of an extension member, such as get_X and set_X.</summary>
    private static IEnumerable<ISymbol> Implementations(ISymbol member)
    {
        IMethodSymbol?[] methods = member is IPropertySymbol property
            ? [property.GetMethod, property.SetMethod]
            : [member as IMethodSymbol];
        return methods.Select(method => method?.AssociatedExtensionImplementation?.OriginalDefinition).OfType<ISymbol>();
    }

    private INamedTypeSymbol? FindHost(ITypeSymbol? receiver) => receiver switch
    {
        ITypeParameterSymbol parameter => FindHost(parameter.ConstraintTypes.LastOrDefault()),
        INamedTypeSymbol type when _members.ContainsKey(type.OriginalDefinition) => type.OriginalDefinition,
        _ => null,
    };

    private bool IsListed(ISymbol member)
    {
        if (member is ITypeSymbol or IMethodSymbol { AssociatedSymbol: not null } || member.IsImplicitlyDeclared || !IsVisible(member))
            return false;

        // With nothing of their own to say, these would only bury the rest. The compiler generates much of a record.
        bool isRoutine = member.IsOverride || member is { Name: ".ctor", ContainingType.IsAbstract: true }
            || FindAttribute(member, "CompilerGeneratedAttribute") is not null;
        return member.Name != "value__" && (!isRoutine || Comments.HasOwnSummary(member));
    }

    private static bool IsVisible(ISymbol symbol) =>
        FindAttribute(symbol, "EditorBrowsableAttribute") is null && symbol.DeclaredAccessibility switch
        {
            Accessibility.Public => true,
            Accessibility.Protected or Accessibility.ProtectedOrInternal => !symbol.ContainingType.IsSealed,
            _ => false,
        };

    private static AttributeData? FindAttribute(ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == name);
}
