namespace Phasor.Tilemaps;

internal static class PropertyReader
{
    public static MapProperties Read(Node owner)
    {
        if (owner.Child("properties") is not { } list)
            return MapProperties.None;

        Dictionary<string, object?> values = [];
        foreach (var property in list.Children("property"))
            values[property.Text("name") ?? throw property.Error("It has no name")] = ValueOf(property);
        return new(values);
    }

    private static object? ValueOf(Node property) => property.Text("type") switch
    {
        "bool" => property.Flag("value") ?? false,
        "int" or "object" => property.Whole("value") ?? 0,
        "float" => property.Number("value", double.MinValue, double.MaxValue) ?? 0,
        "color" => property.Color("value"),
        "class" => Read(property),
        "list" => Array.AsReadOnly([.. property.Children("item").Select(ValueOf)]),
        _ => property.Text("value") ?? property.Content,
    };
}
