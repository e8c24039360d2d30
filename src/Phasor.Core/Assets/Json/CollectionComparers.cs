using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Phasor;

/// <summary>Gives a loaded dictionary or set the comparer of the one that it replaces, as JSON does not hold comparers.</summary>
internal static class CollectionComparers
{
    public static void Keep(JsonPropertyInfo member)
    {
        if (member is not { Get: { } get, Set: { } set, PropertyType.IsGenericType: true })
            return;

        member.Set = (owner, loaded) => set(owner, loaded is null ? null : WithComparerOf(get(owner), loaded));
    }

    private static object WithComparerOf(object? held, object loaded)
    {
        var type = loaded.GetType();
        if (held?.GetType() != type || !type.IsGenericType || MembersOf(type.GetGenericTypeDefinition()) is not { } members)
            return loaded;

        // Finding members through the generic definition is what trimming can follow.
        var comparer = (PropertyInfo)type.GetMemberWithSameMetadataDefinitionAs(members.Comparer);
        if (Equals(comparer.GetValue(held), comparer.GetValue(loaded)))
            return loaded;

        var copy = members.Constructors.First(constructor => constructor.GetParameters() is [{ ParameterType.IsInterface: true }, _]);
        try
        {
            return ((ConstructorInfo)type.GetMemberWithSameMetadataDefinitionAs(copy)).Invoke([loaded, comparer.GetValue(held)]);
        }
        catch (TargetInvocationException e) when (e.InnerException is ArgumentException)
        {
            throw new JsonException($"Two keys are the same to the dictionary's comparer. {e.InnerException.Message}", e);
        }
    }

    private static (PropertyInfo Comparer, ConstructorInfo[] Constructors)? MembersOf(Type definition)
    {
        if (definition == typeof(Dictionary<,>))
            return (typeof(Dictionary<,>).GetProperty("Comparer")!, typeof(Dictionary<,>).GetConstructors());
        if (definition == typeof(SortedDictionary<,>))
            return (typeof(SortedDictionary<,>).GetProperty("Comparer")!, typeof(SortedDictionary<,>).GetConstructors());
        if (definition == typeof(HashSet<>))
            return (typeof(HashSet<>).GetProperty("Comparer")!, typeof(HashSet<>).GetConstructors());
        if (definition == typeof(SortedSet<>))
            return (typeof(SortedSet<>).GetProperty("Comparer")!, typeof(SortedSet<>).GetConstructors());
        return null;
    }
}
