using System.Collections;
using System.Globalization;
using System.Text.Json;

namespace Phasor.Tests;

/// <summary>Compares an answer with a case's JSON: numbers within a tolerance, and everything else exactly.</summary>
internal static class Expected
{
    /// <param name="expected">What the case says.</param>
    /// <param name="actual">A number, flag, text, point, rectangle, list, null, or a dictionary of those by field name.</param>
    /// <param name="tolerance">For each number by itself.</param>
    public static void AssertMatches(this Json expected, object? actual, double tolerance = 0)
    {
        switch (AsPlain(actual))
        {
            case null when expected.Kind == JsonValueKind.Null:
                break;
            case bool flag when expected.Kind is JsonValueKind.True or JsonValueKind.False:
                Assert.That(flag, Is.EqualTo(expected.Bool), expected.Place);
                break;
            case string text when expected.Kind == JsonValueKind.String:
                Assert.That(text, Is.EqualTo(expected.Text), expected.Place);
                break;
            case IDictionary<string, object?> fields when expected.Kind == JsonValueKind.Object:
                foreach (var (name, value) in expected.Fields)
                    value.AssertMatches(fields.TryGetValue(name, out object? field) ? field : throw value.Unknown(), tolerance);
                break;
            case IEnumerable list when expected.Kind == JsonValueKind.Array:
                object?[] items = [.. list.Cast<object?>()];
                Assert.That(items, Has.Length.EqualTo(expected.Items.Count), expected.Place);
                foreach (var (item, wanted) in items.Zip(expected.Items))
                    wanted.AssertMatches(item, tolerance);
                break;
            case IConvertible number and not (bool or string) when expected.Kind is JsonValueKind.Number or JsonValueKind.String:
                Assert.That(number.ToDouble(CultureInfo.InvariantCulture), Is.EqualTo(expected.Double).Within(tolerance), expected.Place);
                break;
            default:
                Assert.Fail($"{expected.Place} should be {expected}, but is {actual ?? "null"}.");
                break;
        }
    }

    private static object? AsPlain(object? actual) => actual switch
    {
        Vector2 point => new[] { point.X, point.Y },
        Vector3 point => new[] { point.X, point.Y, point.Z },
        Rectangle box => new[] { box.X, box.Y, box.Width, box.Height },
        ValueTuple<int, int> cell => new[] { cell.Item1, cell.Item2 },
        _ => actual,
    };
}

/// <summary>An answer with named parts.</summary>
internal sealed class Fields : Dictionary<string, object?>;
