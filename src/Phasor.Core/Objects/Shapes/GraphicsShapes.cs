using System.Numerics;
using Phasor.Curves;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Fills and strokes whole shapes in one call. Angles are radians, clockwise from the right.</summary>
public static class GraphicsShapes
{
    extension(Graphics self)
    {
        /// <summary>Fills any shape.</summary>
        public Graphics FillShape<T>(T shape) where T : IShape => self.Fill(self.NewPath.Shape(shape));

        /// <summary>Strokes any shape.</summary>
        public Graphics StrokeShape<T>(T shape) where T : IShape => self.Stroke(self.NewPath.Shape(shape));

        /// <summary>Fills a rectangle, given by its top-left corner.</summary>
        public Graphics FillRect(float x, float y, float width, float height) => self.FillShape(new Rectangle(x, y, width, height));

        /// <summary>Strokes a rectangle, given by its top-left corner.</summary>
        public Graphics StrokeRect(float x, float y, float width, float height) => self.StrokeShape(new Rectangle(x, y, width, height));

        /// <summary>Fills a rectangle with round corners. A radius is held to half of the shorter side.</summary>
        public Graphics FillRoundedRect(float x, float y, float width, float height, CornerRadii radius) =>
            self.Fill(self.NewPath.Box(new(x, y, width, height), radius));

        /// <summary>Strokes a rectangle with round corners.</summary>
        public Graphics StrokeRoundedRect(float x, float y, float width, float height, CornerRadii radius) =>
            self.Stroke(self.NewPath.Box(new(x, y, width, height), radius));

        /// <summary>Fills a circle.</summary>
        public Graphics FillCircle(float x, float y, float radius) => self.FillShape(new Circle(x, y, radius));

        /// <summary>Strokes a circle.</summary>
        public Graphics StrokeCircle(float x, float y, float radius) => self.StrokeShape(new Circle(x, y, radius));

        /// <summary>Fills an ellipse, given by its centre and its whole size.</summary>
        public Graphics FillEllipse(float x, float y, float width, float height) => self.FillShape(new Ellipse(x, y, width, height));

        /// <summary>Strokes an ellipse, given by its centre and its whole size.</summary>
        public Graphics StrokeEllipse(float x, float y, float width, float height) => self.StrokeShape(new Ellipse(x, y, width, height));

        /// <summary>Fills a triangle.</summary>
        public Graphics FillTriangle(float x1, float y1, float x2, float y2, float x3, float y3) =>
            self.FillShape(new Triangle(x1, y1, x2, y2, x3, y3));

        /// <summary>Strokes a triangle.</summary>
        public Graphics StrokeTriangle(float x1, float y1, float x2, float y2, float x3, float y3) =>
            self.StrokeShape(new Triangle(x1, y1, x2, y2, x3, y3));

        /// <summary>Fills what lies between an arc of a circle and its chord. Angles are radians.</summary>
        public Graphics FillArc(float x, float y, float radius, float startRadians, float endRadians, bool counterClockwise = false) =>
            self.Fill(self.NewPath.Arc(
                new(x, y), new(radius), startRadians, PathBuilder.Sweep(startRadians, endRadians, counterClockwise)));

        /// <summary>Strokes an arc of a circle. Angles are radians.</summary>
        public Graphics StrokeArc(float x, float y, float radius, float startRadians, float endRadians, bool counterClockwise = false)
        {
            float sweep = PathBuilder.Sweep(startRadians, endRadians, counterClockwise);
            return MathF.Abs(sweep) == MathF.Tau
                ? self.StrokeCircle(x, y, radius)
                : self.Stroke(self.NewPath.Arc(new(x, y), new(radius), startRadians, sweep));
        }

        /// <summary>Fills a wedge of a circle. Angles are radians.</summary>
        public Graphics FillSlice(float x, float y, float radius, float startRadians, float endRadians, bool counterClockwise = false) =>
            self.Fill(self.NewPath.Slice(new(x, y), radius, startRadians, PathBuilder.Sweep(startRadians, endRadians, counterClockwise)));

        /// <summary>Strokes a wedge of a circle. Angles are radians.</summary>
        public Graphics StrokeSlice(float x, float y, float radius, float startRadians, float endRadians, bool counterClockwise = false) =>
            self.Stroke(self.NewPath.Slice(
                new(x, y), radius, startRadians, PathBuilder.Sweep(startRadians, endRadians, counterClockwise)));

        /// <summary>Strokes a line between two points.</summary>
        public Graphics LineBetween(float x1, float y1, float x2, float y2) => self.StrokeShape(new Line(x1, y1, x2, y2));

        /// <summary>Fills the outline through some points, which may be concave.</summary>
        public Graphics FillPoints(ReadOnlySpan<Vector2> points) => self.Fill(self.NewPath.Lines(points, close: true));

        /// <summary>Strokes a line through some points, and back to the first if asked.</summary>
        public Graphics StrokePoints(ReadOnlySpan<Vector2> points, bool close = false) => self.Stroke(self.NewPath.Lines(points, close));

        /// <summary>Fills a polygon, but for some holes inside it.</summary>
        public Graphics FillPolygon(Polygon outline, params ReadOnlySpan<Polygon> holes)
        {
            var path = self.NewPath.Shape(outline);
            foreach (var hole in holes)
                path.Shape(hole);
            return self.Fill(path);
        }

        /// <summary>Fills a curve or a path, as it is now.</summary>
        /// <param name="curve">What to fill.</param>
        /// <param name="points">
        /// Draws each of its curves as straight lines through this many points. By default it is round at any zoom.
        /// </param>
        public Graphics FillCurve(Curve curve, int? points = null) => self.Fill(self.NewPath.Curve(curve, points));

        /// <summary>Strokes a curve or a path, as it is now.</summary>
        /// <param name="curve">What to stroke.</param>
        /// <param name="points">
        /// Draws each of its curves as straight lines through this many points. By default it is round at any zoom.
        /// </param>
        public Graphics StrokeCurve(Curve curve, int? points = null) => self.Stroke(self.NewPath.Curve(curve, points));
    }
}
