namespace Phasor.Tilemaps;

internal static class PropertyReader
{
    public static MapProperties Read(TiledElement owner) =>
        owner.Child("properties") is { } list ? new(list.Children("property").Select(EntryOf), owner.File) : MapProperties.None;

    private static KeyValuePair<string, object?> EntryOf(TiledElement property) =>
        new(property.Text("name") ?? throw property.Error("It has no name"), ValueOf(property));

    private static object? ValueOf(TiledElement property) => property.Text("type") switch
    {
        "bool" => property.Boolean("value") ?? false,
        "int" or "object" => property.Integer("value") ?? 0,
        "float" => property.Number("value", double.MinValue, double.MaxValue) ?? 0,
        "color" => property.Color("value"),
        "class" => Read(property),
        "list" => Array.AsReadOnly([.. property.Children("item").Select(ValueOf)]),
        _ => property.Text("value") ?? property.Content,
    };
}
