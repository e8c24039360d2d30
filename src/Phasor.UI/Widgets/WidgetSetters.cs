namespace Phasor.UI;

/// <summary>Chains the settings of layouts and widgets. Each method returns the object as its own type.</summary>
public static class WidgetSetters
{
    extension(GameObject self)
    {
        /// <summary>How any object is sized and placed while it is a child of a widget.</summary>
        public LayoutNode Layout => LayoutItem.Of(self).Node;
    }

    extension<T>(T self) where T : GameObject
    {
        /// <summary>Changes any of the object's layout's settings.</summary>
        public T SetLayout(Action<LayoutNode> change)
        {
            change(self.Layout);
            return self;
        }

        /// <summary>Pins the object to a place in the widget that holds it; or, for a widget that is in none, on the screen.</summary>
        /// <param name="anchor">Where.</param>
        /// <param name="margin">How far from the edges.</param>
        public T SetAnchor(Anchor anchor, Edges? margin = null)
        {
            self.Layout.Margin = margin ?? self.Layout.Margin;
            self.Layout.Anchor = anchor;
            return self;
        }

        /// <summary>Sets <see cref="LayoutNode.Width"/>.</summary>
        public T SetWidth(Length width)
        {
            self.Layout.Width = width;
            return self;
        }

        /// <summary>Sets <see cref="LayoutNode.Height"/>.</summary>
        public T SetHeight(Length height)
        {
            self.Layout.Height = height;
            return self;
        }

        /// <summary>Sets <see cref="LayoutNode.Grow"/>.</summary>
        public T SetGrow(float grow = 1)
        {
            self.Layout.Grow = grow;
            return self;
        }

        /// <summary>Sets <see cref="LayoutNode.Margin"/>.</summary>
        public T SetMargin(Edges margin)
        {
            self.Layout.Margin = margin;
            return self;
        }

        /// <summary>Sets <see cref="LayoutNode.AlignSelf"/>.</summary>
        public T SetAlignSelf(Align align)
        {
            self.Layout.AlignSelf = align;
            return self;
        }
    }
}

/// <summary>Chains the settings that only widgets have. Each method returns the widget as its own type.</summary>
public static class WidgetOptions
{
    extension<T>(T self) where T : Widget
    {
        /// <summary>Sets <see cref="LayoutNode.Padding"/>.</summary>
        public T SetPadding(Edges padding)
        {
            self.Layout.Padding = padding;
            return self;
        }

        /// <summary>Sets <see cref="LayoutNode.Gap"/>: between columns, and between rows if that differs.</summary>
        public T SetGap(float gap, float? betweenRows = null)
        {
            self.Layout.Gap = new(gap, betweenRows ?? gap);
            return self;
        }

        /// <summary>Sets <see cref="LayoutNode.Justify"/>.</summary>
        public T SetJustify(Justify justify)
        {
            self.Layout.Justify = justify;
            return self;
        }

        /// <summary>Sets <see cref="LayoutNode.AlignItems"/>.</summary>
        public T SetAlignItems(Align align)
        {
            self.Layout.AlignItems = align;
            return self;
        }

        /// <summary>Sets <see cref="Widget.Variant"/>.</summary>
        public T SetVariant(string? variant)
        {
            self.Variant = variant;
            return self;
        }

        /// <summary>Sets <see cref="Widget.Theme"/>.</summary>
        public T SetTheme(Theme? theme)
        {
            self.Theme = theme;
            return self;
        }

        /// <summary>Sets <see cref="Widget.Enabled"/>.</summary>
        public T SetEnabled(bool enabled)
        {
            self.Enabled = enabled;
            return self;
        }

        /// <summary>Sets <see cref="Widget.Tooltip"/>.</summary>
        public T SetTooltip(Caption tooltip)
        {
            self.Tooltip = tooltip;
            return self;
        }
    }
}
