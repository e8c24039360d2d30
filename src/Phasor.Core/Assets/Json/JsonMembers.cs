using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Phasor;

/// <summary>Changes a type's JSON contract so that what it writes is also read, and so that it refuses to write what is not.</summary>
/// <remarks>A generated contract names each member and constructor that it hands out, so trimming and Native AOT keep them.</remarks>
internal static class JsonMembers
{
    public static void Restore(JsonTypeInfo type)
    {
        if (type.Kind != JsonTypeInfoKind.Object)
            return;

        var deferred = KeepInitialValues(type);
        foreach (var member in type.Properties)
        {
            if (member is { Get: not null, Set: null, AssociatedParameter: null, ObjectCreationHandling: null } && !IsLeftOut(member))
                AddSetter(type, member);
            if (IsComputed(type, member))
            {
                member.Get = null;
                member.Set = null;
            }

            CollectionComparers.Keep(member);
        }

        RefuseHiddenState(type);
        if (deferred is not null)
            DeferredConstruction.Apply(type, deferred);
    }

    /// <summary>Whether a member gets its value from the JSON.</summary>
    public static bool IsRead(JsonPropertyInfo member) =>
        member.Set is not null || member.AssociatedParameter is not null
        || member.ObjectCreationHandling == JsonObjectCreationHandling.Populate;

    private static bool IsLeftOut(JsonPropertyInfo member) =>
        member.AttributeProvider is FieldInfo ? member.Options.IgnoreReadOnlyFields : member.Options.IgnoreReadOnlyProperties;

    private static bool IsComputed(JsonTypeInfo type, JsonPropertyInfo member) => JsonContracts.IsMadeOfFields(type.Type)
        ? member.AttributeProvider is PropertyInfo
        : JsonContracts.IsLibraryValue(type.Type) && !IsRead(member);

    // Generated code assigns every init property, so one that the JSON lacks would become 0 and not keep its initial value.
    // Returns the constructor if it has to wait for its arguments.
    private static ConstructorInfo? KeepInitialValues(JsonTypeInfo type)
    {
        var initOnly = type.Properties.Where(member => member.AssociatedParameter is { IsMemberInitializer: true }).ToArray();
        ConstructorInfo? deferred = null;
        if (type.Type == typeof(Color))
            type.CreateObject = static () => Color.Black;
        else if (initOnly.Length == 0 || type.ConstructorAttributeProvider is not ConstructorInfo constructor)
            return null;
        else if (constructor.GetParameters().Length == 0)
            type.CreateObject = () => constructor.Invoke([]);
        else
            deferred = constructor;

        foreach (var member in initOnly)
            member.Set = SetterOf(member);
        return deferred;
    }

    private static Action<object, object?>? SetterOf(JsonPropertyInfo member) => member.AttributeProvider switch
    {
        PropertyInfo { CanWrite: true } property => property.SetValue,
        FieldInfo field => field.SetValue,
        _ => null,
    };

    private static void AddSetter(JsonTypeInfo type, JsonPropertyInfo member)
    {
        member.Set = SetterOf(member);
        bool isAutoProperty = member.AttributeProvider is PropertyInfo { GetMethod: { } getter }
            && getter.IsDefined(typeof(CompilerGeneratedAttribute));
        if (member.Set is not null || !isAutoProperty || member.PropertyType.IsValueType)
            return;

        // What a get-only property holds is filled in where it is.
        var get = member.Get!;
        if (member.PropertyType.IsAssignableTo(typeof(IList)) || member.PropertyType.IsAssignableTo(typeof(IDictionary)))
            member.Set = (owner, loaded) => Refill(get(owner), loaded);
        else if (IsSet(member.PropertyType) && CanPopulate(type))
            member.ObjectCreationHandling = JsonObjectCreationHandling.Populate;
        else if (!member.PropertyType.IsAssignableTo(typeof(IEnumerable)))
            member.Set = (owner, loaded) => CopyMembers(get(owner), loaded, type.Options);
    }

    private static bool IsSet(Type type) => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(HashSet<>);

    private static bool CanPopulate(JsonTypeInfo type) =>
        type is { CreateObject: not null, PolymorphismOptions: null, Options.ReferenceHandler: null };

    private static void CopyMembers(object? held, object? loaded, JsonSerializerOptions options)
    {
        if (held is null || held.GetType() != loaded?.GetType())
            return;

        foreach (var member in options.GetTypeInfo(held.GetType()).Properties)
        {
            if (member.Get is { } get)
                (SetterOf(member) ?? member.Set)?.Invoke(held, get(loaded));
        }
    }

    private static void Refill(object? held, object? loaded)
    {
        if (held is Array array && loaded is Array elements)
        {
            Array.Copy(elements, array, Math.Min(elements.Length, array.Length));
        }
        else if (held is IList { IsReadOnly: false } list && loaded is IList items)
        {
            list.Clear();
            foreach (object? item in items)
                list.Add(item);
        }
        else if (held is IDictionary { IsReadOnly: false } dictionary && loaded is IDictionary entries)
        {
            dictionary.Clear();
            foreach (DictionaryEntry entry in entries)
                dictionary.Add(entry.Key, entry.Value);
        }
    }

    // The public properties of .NET's own classes, such as StringBuilder, only describe what they hold.
    private static bool IsOpaqueClass(JsonTypeInfo type) =>
        (type.Type.BaseType == typeof(object) && type.Properties.Count == 0)
        || (type.Type is { IsClass: true, Namespace: { } name } && name.Split('.')[0] == "System"
            && !type.Type.IsAssignableTo(typeof(ITuple)));

    // These losses never reach the JSON, so reading it back would not show them.
    private static void RefuseHiddenState(JsonTypeInfo type)
    {
        bool isOpaqueValue = type.Type.IsValueType && !type.Properties.Any(IsRead);
        bool isOpaqueObject = type.PolymorphismOptions is null && IsOpaqueClass(type);
        bool mayBeDerived = !type.Type.IsSealed && type.PolymorphismOptions is null && type.Type != typeof(object);
        if (!isOpaqueValue && !isOpaqueObject && !mayBeDerived)
            return;

        var own = type.OnSerializing;
        type.OnSerializing = value =>
        {
            own?.Invoke(value);
            if (mayBeDerived && value.GetType() != type.Type)
            {
                throw new NotSupportedException($"A {value.GetType().Name} would come back as a {type.Type.Name}. "
                    + $"Mark {type.Type.Name} with [JsonDerivedType(typeof({value.GetType().Name}), \"{value.GetType().Name}\")].");
            }

            if (isOpaqueObject || (isOpaqueValue && !value.Equals(type.CreateObject?.Invoke())))
            {
                throw new NotSupportedException($"A {type.Type.Name} cannot be restored from its public members. "
                    + "Give it public fields or properties with setters, or a JsonConverter, or mark it [JsonIgnore].");
            }
        };
    }
}
