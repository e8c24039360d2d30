using Phasor.Curves;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Adds drawings and shapes to a scene. A shape is centred on its position, and one with no fill needs a stroke to show.</summary>
public static class ShapeFactories
{
    extension(GameObjectFactory add)
    {
        /// <summary>Adds an empty drawing.</summary>
        public Graphics Graphics(float x = 0, float y = 0) => add.Existing(new Graphics(add.Scene, x, y));

        /// <summary>Adds a rectangle.</summary>
        public RectangleShape Rectangle(float x, float y, float width, float height, Color? fill = null) =>
            add.Existing(new RectangleShape(add.Scene, x, y, width, height, fill));

        /// <summary>Adds a circle.</summary>
        public CircleShape Circle(
            float x, float y, float radius, Color? fill = null) => add.Existing(new CircleShape(add.Scene, x, y, radius, fill));

        /// <summary>Adds an ellipse.</summary>
        public EllipseShape Ellipse(float x, float y, float width, float height, Color? fill = null) =>
            add.Existing(new EllipseShape(add.Scene, x, y, width, height, fill));

        /// <summary>Adds part of a circle, between two angles in degrees.</summary>
        public ArcShape Arc(float x, float y, float radius, float startAngle, float endAngle, Color? fill = null) =>
            add.Existing(new ArcShape(add.Scene, x, y, radius, startAngle, endAngle, fill));

        /// <summary>Adds a triangle.</summary>
        public TriangleShape Triangle(float x, float y, Triangle triangle, Color? fill = null) =>
            add.Existing(new TriangleShape(add.Scene, x, y, triangle, fill));

        /// <summary>Adds a polygon.</summary>
        public PolygonShape Polygon(float x, float y, Polygon polygon, Color? fill = null) =>
            add.Existing(new PolygonShape(add.Scene, x, y, polygon, fill));

        /// <summary>Adds a rectangle that a gradient fills.</summary>
        public RectangleShape Gradient(float x, float y, float width, float height, Gradient gradient) =>
            add.Existing(new RectangleShape(add.Scene, x, y, width, height) { FillGradient = gradient });

        /// <summary>Adds a curve or a path, with a white stroke unless it is given a fill.</summary>
        public CurveShape Curve(float x, float y, Curve curve, Color? fill = null) =>
            add.Existing(new CurveShape(add.Scene, x, y, curve, fill));

        /// <summary>Adds a box in isometric view, with the middle of its base at a point.</summary>
        public IsoBox IsoBox(float x, float y, float baseWidth = 48, float tallness = 32) =>
            add.Existing(new IsoBox(add.Scene, x, y, baseWidth, tallness));

        /// <summary>Adds a pyramid in isometric view, with the middle of its base at a point.</summary>
        public IsoTriangle IsoTriangle(float x, float y, float baseWidth = 48, float tallness = 32) =>
            add.Existing(new IsoTriangle(add.Scene, x, y, baseWidth, tallness));

        /// <summary>Adds a star.</summary>
        public StarShape Star(float x, float y, int points, float innerRadius, float outerRadius, Color? fill = null) =>
            add.Existing(new StarShape(add.Scene, x, y, points, innerRadius, outerRadius, fill));

        /// <summary>Adds a line, whose points count from a position.</summary>
        public LineShape Line(
            float x, float y, Line line, Color? stroke = null) => add.Existing(new LineShape(add.Scene, x, y, line, stroke));

        /// <summary>Adds a grid of cells.</summary>
        public GridShape Grid(float x, float y, float width, float height, float cellWidth, float cellHeight, Color? fill = null) =>
            add.Existing(new GridShape(add.Scene, x, y, width, height, cellWidth, cellHeight, fill));
    }
}
