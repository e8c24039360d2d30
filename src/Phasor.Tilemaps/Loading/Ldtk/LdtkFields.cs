using System.Collections;
using System.Numerics;
using System.Text.Json;

namespace Phasor.Tilemaps;

/// <summary>Reads the fields of levels and entities. They are filled in last, since one may refer to an entity of a later level.</summary>
internal sealed class LdtkFields(LdtkProject project)
{
    private readonly List<(CheckedJson Owner, MapProperties Properties, Vector2 Cell, Vector2 Offset)> _waiting = [];

    /// <summary>By their iids.</summary>
    public Dictionary<string, MapObject> Entities { get; } = [];

    /// <summary>How many levels and entities have been met.</summary>
    public int Count => _waiting.Count;

    /// <param name="owner">A level or an entity.</param>
    /// <param name="cell">The size of the cells that its points count in.</param>
    /// <param name="offset">Where those begin.</param>
    public MapProperties Later(CheckedJson owner, Vector2 cell, Vector2 offset)
    {
        _waiting.Add((owner, new([], file: null), cell, offset));
        return _waiting[^1].Properties;
    }

    public IEnumerable FillAll()
    {
        foreach (var (owner, properties, cell, offset) in _waiting)
        {
            foreach (var field in owner.Find("fieldInstances")?.Items ?? [])
            {
                string type = field["__type"].Text;
                bool isList = type.StartsWith("Array<", StringComparison.Ordinal);
                type = isList ? type["Array<".Length..].TrimEnd('>') : type;
                object? value = field.Find("__value") is not { } json ? null
                    : isList ? Array.AsReadOnly([.. json.Items.Select(item => ValueOf(item, type, cell, offset))])
                    : ValueOf(json, type, cell, offset);
                properties.Entries[field["__identifier"].Text] = new(value, project.File) { IsPath = type == "FilePath" };
            }

            yield return null;
        }
    }

    private object? ValueOf(CheckedJson json, string type, Vector2 cell, Vector2 offset) => type switch
    {
        _ when json.Kind == JsonValueKind.Null => null,
        "Int" => (int)json.Number(int.MinValue, int.MaxValue),
        "Float" => json.Number(double.MinValue, double.MaxValue),
        "Bool" => json.Boolean,
        "Color" => LdtkProject.ColorOf(json),
        "Point" => offset + new Vector2(json["cx"].Integer() + 0.5f, json["cy"].Integer() + 0.5f) * cell,
        "Tile" => project.FrameOf(json),
        "EntityRef" => Entities.GetValueOrDefault(json["entityIid"].Text),
        _ => (object)json.Text,
    };
}
