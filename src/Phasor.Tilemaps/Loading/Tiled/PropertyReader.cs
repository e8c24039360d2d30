namespace Phasor.Tilemaps;

internal static class PropertyReader
{
    /// <summary>The properties that an element states.</summary>
    /// <param name="owner">The element.</param>
    /// <param name="members">For the value of a class, that class, whose members have the types that JSON leaves out.</param>
    public static MapProperties Read(TiledElement owner, TiledProject.Class? members = null)
    {
        if (owner.Child("properties") is not { } list)
            return MapProperties.None;

        Dictionary<string, PropertyEntry> entries = [];
        foreach (var property in list.Children("property"))
        {
            string name = property.Text("name") ?? throw property.Error("It has no name");
            entries[name] = EntryOf(property, members?.Declarations.GetValueOrDefault(name));
        }

        return new(entries);
    }

    /// <summary>Those, over the defaults of its class.</summary>
    public static MapProperties ReadWithClass(TiledElement owner, string? className = null) =>
        owner.Project.WithDefaults(owner, className ?? owner.Class, Read(owner));

    private static PropertyEntry EntryOf(TiledElement property, TiledElement? declared)
    {
        string? stated = property.Text("type");
        string? type = (stated, declared?.Text("type")) is (null, "color" or "file") or ("int", "float" or "object")
            ? declared?.Text("type")
            : stated;
        string typeName = property.Text("propertytype") ?? declared?.Text("propertytype") ?? "";
        object? value = type switch
        {
            "bool" => property.Boolean("value") ?? false,
            "int" or "object" => property.Integer("value") ?? 0,
            "float" => property.Number("value", double.MinValue, double.MaxValue) ?? 0,
            "color" => property.Color("value"),
            "class" => property.Project.WithDefaults(property, typeName, Read(property, property.Project.FindClass(typeName))),
            "list" => Array.AsReadOnly([.. property.Children("item").Select(item => EntryOf(item, null).Value)]),
            _ => property.Text("value") ?? property.Content,
        };
        bool Holds(string kind) => type == kind || (type == "list" && property.Children("item").All(item => item.Text("type") == kind));
        return new(value, property.File)
        {
            Label = value is int number ? property.Project.LabelOf(typeName, number) : null,
            IsPath = Holds("file"),
            Objects = Holds("object") ? property.Ids : null,
        };
    }
}
