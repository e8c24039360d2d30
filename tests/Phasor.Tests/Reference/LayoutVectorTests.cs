using System.Globalization;
using System.Text.Json;
using Phasor.UI;

namespace Phasor.Tests;

[Category("Reference")]
public sealed class LayoutVectorTests
{
    private static readonly double Tolerance = ReferenceData.Read("vectors/layout.json").GetProperty("tolerance").GetDouble();

    [TestCaseSource(typeof(ReferenceData), nameof(ReferenceData.Cases), new object[] { "layout.json" })]
    public void MatchesChromiumAndYoga(Json json) => ReferenceData.Check(json, () =>
    {
        bool isMirrored = json["root"].Find("rightToLeft")?.Bool ?? false;
        var root = Build(json["root"], isMirrored);
        root.RightToLeft = isMirrored;
        root.Calculate();

        var boxes = Flatten(root, -root.Bounds.TopLeft, isHidden: false).ToArray();
        var expected = json["expect"].Items;
        Assert.That(boxes, Has.Length.EqualTo(expected.Count));
        foreach (var (box, wanted) in boxes.Zip(expected))
        {
            if (wanted.Kind == JsonValueKind.Null)
                Assert.That(box, Is.Null, wanted.Place);
            else
                Assert.That(new[] { box?.X, box?.Y, box?.Width, box?.Height }, Is.EqualTo(wanted.Floats).Within(Tolerance), wanted.Place);
        }
    });

    private static IEnumerable<Rectangle?> Flatten(LayoutNode node, Vector2 corner, bool isHidden)
    {
        var box = node.Bounds.Offset(corner);
        isHidden |= node.Hidden;
        return node.Children.SelectMany(child => Flatten(child, box.TopLeft, isHidden)).Prepend(isHidden ? null : box);
    }

    // CSS's sides stay where they are in a right-to-left layout, and ours are mirrored with it.
    private static LayoutNode Build(Json json, bool isMirrored)
    {
        var node = new LayoutNode
        {
            Direction = Named<FlexDirection>(json.Find("direction")) ?? default,
            Wrap = json.Find("wrap")?.Bool ?? false,
            Justify = Named<Justify>(json.Find("justify")) ?? default,
            AlignContent = Named<Justify>(json.Find("alignContent")) ?? default,
            AlignItems = Named<Align>(json.Find("alignItems")) ?? default,
            AlignSelf = Named<Align>(json.Find("alignSelf")),
            Width = LengthOf(json.Find("width")),
            Height = LengthOf(json.Find("height")),
            Basis = LengthOf(json.Find("basis")),
            MinWidth = json.Find("minWidth")?.Float ?? 0,
            MinHeight = json.Find("minHeight")?.Float ?? 0,
            MaxWidth = json.Find("maxWidth")?.Float,
            MaxHeight = json.Find("maxHeight")?.Float,
            Grow = json.Find("grow")?.Float ?? 0,
            Shrink = json.Find("shrink")?.Float ?? 0,
            Margin = EdgesOf(json.Find("margin"), isMirrored),
            Padding = EdgesOf(json.Find("padding"), isMirrored),
            Gap = json.Find("gap")?.Point ?? default,
            Hidden = json.Find("hidden")?.Bool ?? false,
        };
        if (json.Find("absolute") is { } at)
        {
            var (start, end) = isMirrored ? ("right", "left") : ("left", "right");
            node.Absolute = new(at.Find(start)?.Float, at.Find("top")?.Float, at.Find(end)?.Float, at.Find("bottom")?.Float);
        }

        if (json.Find("content")?.Point is { } content)
            node.Measure = _ => content;
        return node.Add([.. json.Find("children")?.Items.Select(child => Build(child, isMirrored)) ?? []]);
    }

    private static T? Named<T>(Json? json) where T : struct, Enum =>
        json is null ? null : Enum.Parse<T>(json.Text.Replace("-", "", StringComparison.Ordinal), ignoreCase: true);

    private static Length LengthOf(Json? json) => json is null ? Length.Auto
        : json.Kind == JsonValueKind.Number ? json.Float
        : json.Text is [.. var number, '%'] ? Length.Percent(float.Parse(number, CultureInfo.InvariantCulture))
        : throw json.Unknown();

    private static Edges EdgesOf(Json? json, bool isMirrored) => json is null ? default
        : json.Floats is [var top, var right, var bottom, var left] ? new(top, isMirrored ? left : right, bottom, isMirrored ? right : left)
        : throw json.Unknown();
}
