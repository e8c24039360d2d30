using System.Numerics;

namespace Phasor.UI;

/// <summary>The sizes of one box, whatever its parent's mode. As in CSS, widths come first, and heights follow from them.</summary>
/// <remarks>NaN is a size that is not known.</remarks>
internal static class BoxSizing
{
    extension(LayoutNode node)
    {
        public float ClampWidth(float width) => Clamp(width, MathF.Max(node.MinWidth, node.Padding.Horizontal), node.MaxWidth);

        public float ClampHeight(float height) => Clamp(height, MathF.Max(node.MinHeight, node.Padding.Vertical), node.MaxHeight);

        /// <summary>The width that it sets, or that follows from the height that it sets.</summary>
        public float GivenWidth(Vector2 parent)
        {
            float width = node.Width.Resolve(parent.X);
            return float.IsNaN(width) && node.AspectRatio is { } ratio ? node.ClampHeight(node.Height.Resolve(parent.Y)) * ratio : width;
        }

        /// <summary>The height that it sets, or that follows from its width.</summary>
        public float GivenHeight(float width, float parentHeight)
        {
            float height = node.Height.Resolve(parentHeight);
            return float.IsNaN(height) && node.AspectRatio is { } ratio ? width / ratio : height;
        }

        /// <summary>Its width where nothing stretches it: CSS's <c>fit-content</c>.</summary>
        public float FitWidth(Vector2 parent, float room, float stretchedHeight = float.NaN)
        {
            float width = node.GivenWidth(parent);
            if (!float.IsNaN(width))
                return node.ClampWidth(width);

            float most = node.MostWidth(parent.Y, stretchedHeight);
            return node.ClampWidth(room < most ? MathF.Max(node.ContentWidths.Least, room) : most);
        }

        /// <summary>How wide its content would like to be. For a column that wraps, that depends on the height it is given.</summary>
        public float MostWidth(float parentHeight, float stretchedHeight)
        {
            if (node is not { Wrap: true, IsRow: false, Mode: LayoutMode.Flex, Measure: null })
                return node.ContentWidths.Most;

            float height = node.Height.Unit == LengthUnit.Auto ? stretchedHeight : node.Height.Resolve(parentHeight);
            return float.IsNaN(height) || node.Height.Unit == LengthUnit.Pixels
                ? node.ContentWidths.Most
                : FlexLayout.WidthOfColumns(node, height) + node.Padding.Horizontal;
        }

        /// <summary>Its height where nothing stretches it.</summary>
        public float FitHeight(float width, float parentHeight)
        {
            float height = node.GivenHeight(width, parentHeight);
            return node.ClampHeight(float.IsNaN(height) ? node.ContentHeight(width) : height);
        }

        /// <summary>The least and most width that it asks of its parent, with its margins.</summary>
        public (float Least, float Most) OuterWidths()
        {
            float width = node.GivenWidth(new(float.NaN));
            var (least, most) = float.IsNaN(width) ? node.ContentWidths : (width, width);
            return (node.ClampWidth(least) + node.Margin.Horizontal, node.ClampWidth(most) + node.Margin.Horizontal);
        }

        public Align AlignIn(LayoutNode parent) => node.AlignSelf ?? parent.AlignItems;
    }

    /// <summary>The least wins over the most. NaN stays NaN.</summary>
    public static float Clamp(float value, float least, float? most)
    {
        if (value > most)
            value = most.Value;
        return value < least ? least : value;
    }

    /// <summary>How far into some spare room an alignment moves a box.</summary>
    public static float OffsetIn(float spare, Align align) => align switch
    {
        Align.End => spare,
        Align.Center => spare / 2,
        _ => 0,
    };

    public static (float Least, float Most) MeasureWidths(LayoutNode node)
    {
        var (least, most) = node.Measure is { } measure ? (measure(0).X, measure(float.PositiveInfinity).X)
            : node.Mode == LayoutMode.Flex ? FlexLayout.MeasureWidths(node)
            : GridLayout.MeasureWidths(node);
        float padding = node.Padding.Horizontal;
        return ((node.ScrollsSideways ? 0 : MathF.Min(least, most)) + padding, most + padding);
    }

    public static float MeasureHeight(LayoutNode node, float width)
    {
        var inner = new Vector2(MathF.Max(0, width - node.Padding.Horizontal), float.NaN);
        float height = node.Measure is { } measure ? measure(inner.X).Y
            : node.Items.Count == 0 ? 0
            : node.Mode == LayoutMode.Flex ? FlexLayout.Run(node, inner, float.NaN, places: false).Y
            : GridLayout.Run(node, inner, float.NaN, places: false);
        return height + node.Padding.Vertical;
    }

    public static void ArrangeChildren(LayoutNode node, bool hasDefiniteHeight)
    {
        var inner = Vector2.Max(node.Size - node.Padding.Size, default);
        float definiteHeight = hasDefiniteHeight ? inner.Y : float.NaN;
        if (node.Mode == LayoutMode.Flex)
            FlexLayout.Run(node, inner, definiteHeight, places: true);
        else
            GridLayout.Run(node, inner, definiteHeight, places: true);

        foreach (var child in node.Items)
        {
            if (!child.Hidden && !child.IsInFlow)
                AnchorLayout.Place(child, node.Size);
        }
    }
}
