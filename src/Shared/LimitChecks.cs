using System.Collections;
using System.Text.Json;

namespace Phasor;

/// <summary>Refuses what is past one of the <see cref="AssetLimits"/>, in the same words for every reader.</summary>
internal static class LimitChecks
{
    /// <summary>A message such as "The file is too large, and the limit is 9 bytes", with the way to raise it.</summary>
    public static string Explain(string what, string limit, string setting, string remedy = "Make it smaller") =>
        $"{what}, and the limit is {limit}. {remedy}, or raise GameConfig.Limits.{setting}.";

    public static void CheckElements(this AssetLimits limits, long count, string what = "elements")
    {
        if (count > limits.MaxElements)
            throw new InvalidDataException(Explain($"It has too many {what}", $"{limits.MaxElements}", nameof(limits.MaxElements)));
    }

    public static void CheckNesting(this AssetLimits limits, int levels)
    {
        if (levels > limits.MaxNesting)
        {
            throw new InvalidDataException(
                Explain("It is nested too deep", $"{limits.MaxNesting} levels", nameof(limits.MaxNesting), "Make it flatter"));
        }
    }

    public static void CheckNesting(this AssetLimits limits, in Utf8JsonReader token)
    {
        if (token.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
            limits.CheckNesting(token.CurrentDepth + 1);
    }

    /// <summary>Parses JSON within the limits, in one go.</summary>
    public static CheckedJson ParseJson(this AssetLimits limits, string text)
    {
        var tree = new JsonTree(text);
        Steps.Finish(limits.ParseJson(tree));
        return new(tree);
    }

    /// <summary>The steps that parse JSON within the limits, which are checked before its tree is built.</summary>
    /// <param name="limits">The limits.</param>
    /// <param name="tree">The JSON.</param>
    /// <param name="checkCells">If given, numbers in lists are a map's cells and not elements. It is told their count so far.</param>
    public static IEnumerable ParseJson(this AssetLimits limits, JsonTree tree, Action<long>? checkCells = null)
    {
        long elements = 0;
        long cells = 0;
        var previous = JsonTokenType.None;

        // One level more than the limit, so that it is our message that refuses the file.
        return tree.Parse(limits.MaxNesting + 1, (in token) =>
        {
            limits.CheckNesting(token);
            if (checkCells is not null && token.TokenType == JsonTokenType.Number && previous != JsonTokenType.PropertyName)
                checkCells(++cells);
            else if (token.TokenType is not (JsonTokenType.PropertyName or JsonTokenType.EndObject or JsonTokenType.EndArray))
                limits.CheckElements(++elements);
            previous = token.TokenType;
        });
    }
}
