using System.Globalization;
using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>The faces of a Wavefront OBJ file, for <see cref="Mesh.AddModel"/>.</summary>
public sealed class ObjModel
{
    private readonly Vertex[] _vertices;

    internal ObjModel(Vertex[] vertices) => _vertices = vertices;

    /// <summary>The model's vertices, three for each triangle. Each has its own colour, or else the diffuse one of its material.</summary>
    public ReadOnlySpan<Vertex> Vertices => _vertices;
}

/// <summary>Reads positions, texture coordinates, faces and colours, and passes over the rest.</summary>
internal sealed record ObjReader : AssetReader<ObjModel>
{
    public override ObjModel Read(AssetFile file)
    {
        List<Vertex> positions = [];
        List<Vector2> texCoords = [];
        List<Vertex> corners = [];
        var materials = new Dictionary<string, Vector4>();
        var material = Vector4.One;
        HashSet<string> libraries = [];
        foreach (var line in Statement.AllOf(file))
        {
            switch (line.Keyword)
            {
                case "v":
                    int color = line.Words.Length >= 6 ? Color.FromVector(new(line.Vector(3), 1)).ToRgb() : -1;
                    positions.Add(new(line.Vector(0), Color: color));
                    break;
                case "vt":
                    texCoords.Add(new(line.Number(0), 1 - (line.Words.Length > 1 ? line.Number(1) : 0)));
                    break;
                case "mtllib" when libraries.Add(file.Sibling(line.Rest).Path):
                    ReadMaterials(file.Sibling(line.Rest), materials);
                    break;
                case "usemtl":
                    material = materials.GetValueOrDefault(line.Rest, Vector4.One);
                    break;
                case "f":
                    file.Limits.CheckElements(corners.Count + 3L * (line.Words.Length - 2), "corners of triangles");
                    AddFan(line, [.. line.Words.Select(word => CornerOf(line, word, positions, texCoords, material))], corners);
                    break;
            }

            file.Limits.CheckElements(Math.Max(positions.Count, texCoords.Count), "vertices");
        }

        return corners.Count > 0 ? new([.. corners]) : throw new InvalidDataException("It has no faces.");
    }

    private static void AddFan(Statement line, Vertex[] face, List<Vertex> corners)
    {
        if (face.Length < 3)
            throw line.Error("A face needs three corners");
        for (int i = 2; i < face.Length; i++)
            corners.AddRange(face[0], face[i - 1], face[i]);
    }

    private static Vertex CornerOf(Statement line, string word, List<Vertex> positions, List<Vector2> texCoords, Vector4 material)
    {
        string[] parts = word.Split('/');
        var vertex = line.Pick(positions, parts[0], "vertices");
        return new(
            vertex.Position,
            parts is [_, not "" and var index, ..] ? line.Pick(texCoords, index, "texture coordinates") : default,
            vertex.Color >= 0 ? vertex.Color : Color.FromVector(material).ToRgb(),
            material.W);
    }

    private static void ReadMaterials(AssetFile file, Dictionary<string, Vector4> materials)
    {
        try
        {
            string name = "";
            foreach (var line in Statement.AllOf(file))
            {
                name = line.Keyword == "newmtl" ? line.Rest : name;
                var known = materials.GetValueOrDefault(name, Vector4.One);
                materials[name] = line.Keyword switch
                {
                    "Kd" => new(line.Vector(0), known.W),
                    "d" => known with { W = line.Number(0) },
                    _ => known,
                };
                file.Limits.CheckElements(materials.Count, "materials");
            }
        }
        catch (FileNotFoundException)
        {
            // Exporters name a library even where a model has only a texture, and it is often left behind.
        }
    }

    private readonly record struct Statement(string Path, int Line, string Keyword, string[] Words)
    {
        public string Rest => string.Join(' ', Words);

        public static IEnumerable<Statement> AllOf(AssetFile file)
        {
            using var lines = new StringReader(file.ReadText());
            for (int number = 1; lines.ReadLine()?.Split('#', 2)[0] is { } line; number++)
            {
                if (line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is [var keyword, .. var words])
                    yield return new(file.Path, number, keyword, words);
            }
        }

        public float Number(int place) => place >= Words.Length
            ? throw Error($"\"{Keyword}\" has too few numbers")
            : float.TryParse(Words[place], NumberStyles.Float, CultureInfo.InvariantCulture, out float number) && float.IsFinite(number)
                ? number
                : throw Error($"\"{Words[place]}\" is not a number");

        public Vector3 Vector(int first) => new(Number(first), Number(first + 1), Number(first + 2));

        /// <summary>Indexes count from 1, and negative ones from the end.</summary>
        public T Pick<T>(List<T> items, string index, string what) =>
            int.TryParse(index, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int place)
            && place != 0 && Math.Abs((long)place) <= items.Count
                ? items[place > 0 ? place - 1 : items.Count + place]
                : throw Error($"\"{index}\" is none of the {items.Count} {what} so far");

        public InvalidDataException Error(string cause) => new($"In \"{Path}\", line {Line}: {cause}.");
    }
}
