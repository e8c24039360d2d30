using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization.Metadata;

namespace Phasor;

/// <summary>
/// Reads a type that has both constructor parameters and init properties. It gathers what the JSON holds, runs the constructor,
/// and then assigns only the members that were there, so that the others keep their initial values.
/// </summary>
internal sealed class DeferredConstruction
{
    private readonly ConditionalWeakTable<object, Gathered> _reading = [];
    private readonly ConstructorInfo _constructor;
    private readonly object?[] _defaults;

    private DeferredConstruction(ConstructorInfo constructor)
    {
        _constructor = constructor;
        _defaults = [.. constructor.GetParameters().Select(parameter => parameter.HasDefaultValue ? Type.Missing : null)];
    }

    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "The generated contract constructs the type, so it is kept.")]
    public static void Apply(JsonTypeInfo type, ConstructorInfo constructor)
    {
        var deferred = new DeferredConstruction(constructor);
        foreach (var member in type.Properties)
            deferred.Defer(member);

        var starting = type.OnDeserializing;
        var finished = type.OnDeserialized;
        type.CreateObject = () => RuntimeHelpers.GetUninitializedObject(type.Type);
        type.OnDeserializing = deferred.Begin;
        type.OnDeserialized = blank =>
        {
            deferred.Construct(blank, starting);
            finished?.Invoke(blank);
        };
    }

    private void Begin(object blank) => _reading.Add(blank, new([.. _defaults], []));

    private void Defer(JsonPropertyInfo member)
    {
        var set = member.Set;
        int position = member.AssociatedParameter is { IsMemberInitializer: false } parameter ? parameter.Position : -1;
        if (set is null && position < 0)
            return;

        member.Set = (owner, value) =>
        {
            if (!_reading.TryGetValue(owner, out var gathered))
                set?.Invoke(owner, value);
            else if (position >= 0)
                gathered.Arguments[position] = value;
            else
                gathered.Assignments.Add(() => set!(owner, value));

            // The reader asks for this collection again for each member that it puts there.
            if (member.IsExtensionData)
                set?.Invoke(owner, value);
        };
    }

    private void Construct(object blank, Action<object>? starting)
    {
        _reading.Remove(blank, out var gathered);
        _constructor.Invoke(blank, BindingFlags.DoNotWrapExceptions, binder: null, gathered!.Arguments, culture: null);
        starting?.Invoke(blank);
        gathered.Assignments.ForEach(assign => assign());
    }

    private sealed record Gathered(object?[] Arguments, List<Action> Assignments);
}
