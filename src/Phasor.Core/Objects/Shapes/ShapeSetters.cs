namespace Phasor;

/// <summary>The chainable forms of the properties of shapes. Each returns the shape as its own type.</summary>
public static class ShapeSetters
{
    extension<T>(T self) where T : Shape
    {
        /// <summary>Sets <see cref="Shape.FillColor"/>.</summary>
        public T SetFillStyle(Color? color, float alpha = 1)
        {
            self.FillColor = color?.Faded(Guard.Fraction(alpha, nameof(alpha)));
            return self;
        }

        /// <summary>Sets <see cref="Shape.LineWidth"/> and <see cref="Shape.StrokeColor"/>.</summary>
        public T SetStrokeStyle(float width, Color? color, float alpha = 1)
        {
            self.LineWidth = width;
            self.StrokeColor = color?.Faded(Guard.Fraction(alpha, nameof(alpha)));
            return self;
        }
    }

    extension<T>(T self) where T : RectangleShape
    {
        /// <summary>Sets <see cref="RectangleShape.Radius"/>.</summary>
        public T SetRounded(float radius)
        {
            self.Radius = radius;
            return self;
        }
    }
}
