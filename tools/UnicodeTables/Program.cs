// Writes Core's Unicode tables from the Unicode Character Database. In the repository's root:
//
//     apt install unicode-data
//     dotnet run --project tools/UnicodeTables -- /usr/share/unicode src/Phasor.Core/Drawing/Unicode/UnicodeTables.g.cs
//     dotnet test tests/Phasor.Tests --filter Phasor.Tests.Unicode
//
// A later version of Unicode may bring new classes, which go in Core's enums, and new rules, which the conformance tests will show.
using System.Buffers.Binary;
using System.Text;
using UnicodeTables;

// A row is 16 code points, and a page is 32 rows.
const int RowBits = 4;
const int PageBits = 5;

// Latin, Greek and Cyrillic are looked up in one step.
const int DirectCount = 0x500;

if (args is not [string folder, string output] || !File.Exists(Path.Combine(folder, "LineBreak.txt")))
{
    Console.Error.WriteLine("Give the folder of the Unicode Character Database, such as /usr/share/unicode, and the C# file to write.");
    return 2;
}

var database = new Database(folder);
var characters = Character.ReadAll(database);
var records = characters.Distinct().ToList();
var indices = records.Index().ToDictionary(record => record.Item, record => record.Index);
var rows = Blocks.Share([.. characters.Select(character => indices[character])], 1 << RowBits, DirectCount >> RowBits);
var pages = Blocks.Share(rows.Indices, 1 << PageBits, keep: 0);
var scripts = records.Select(record => record.Script).Distinct().ToList();
var mirrors = database.Read("BidiMirroring.txt").OrderBy(entry => entry.First).ToArray();

var source = new TableSource(database.Version);
source.Constant("RowBits", RowBits);
source.Constant("PageBits", PageBits);
source.Constant("DirectCount", DirectCount);
source.Table<byte>("Pages", "For each page of code points, its block of Rows.", pages.Indices);
source.Table<ushort>("Rows", "For each row of a page, its block of Records.", pages.Values);
source.Table<ushort>("Records", "For each code point of a row, its record. The first DirectCount are in order.", rows.Values);
source.Table<byte>("BidiClasses", "For each record.", records.Select(record => (int)record.Bidi));
source.Table<byte>("LineBreakClasses", "For each record.", records.Select(record => (int)record.LineBreak));
source.Table<ushort>("Traits", "For each record.", records.Select(record => (int)record.Traits));
source.Table<byte>("Scripts", "For each record, an index of ScriptTags.", records.Select(record => scripts.IndexOf(record.Script)));
source.Table<uint>("ScriptTags", "ISO 15924.", scripts.Select(tag => BinaryPrimitives.ReadInt32BigEndian(Encoding.ASCII.GetBytes(tag))));
source.Table<ushort>("Mirrored", "The code points that have a mirror, in order.", mirrors.Select(entry => entry.First));
source.Table<short>("MirrorOffsets", "From each to its mirror.", mirrors.Select(entry => Database.Hex(entry.Fields[0]) - entry.First));
File.WriteAllText(output, source.Finish());

Console.WriteLine($"Wrote {records.Count} records of Unicode {database.Version} to {output}.");
return 0;
