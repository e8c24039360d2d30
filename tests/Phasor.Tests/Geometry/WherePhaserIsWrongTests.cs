namespace Phasor.Tests;

/// <summary>The right answers where Phaser's geometry, curves and eases give wrong ones.</summary>
[Category("Quick")]
public sealed class WherePhaserIsWrongTests
{
    [Test]
    public void ExpoReachesItsEnds() =>
        Assert.That(new[] { Ease.ExpoIn.Apply(1), Ease.ExpoOut.Apply(1), Ease.ExpoInOut.Apply(0) }, Is.EqualTo(new[] { 1, 1, 0 }));

    [Test]
    public void CatmullRomOfOneValueIsThatValue() => Assert.That(Interpolation.CatmullRom([7], 0.3f), Is.EqualTo(7));

    [Test]
    public void FewSpacedPointsAreStillEven()
    {
        var curve = new QuadraticBezierCurve(0, 0, 0, 0, 100, 0);

        Assert.That(curve.GetSpacedPoints(2)[1].X, Is.EqualTo(50).Within(0.01));
        Assert.That(curve.GetDistancePoints(40).Select(point => point.X), Is.EqualTo(new[] { 0, 40, 80 }).Within(0.01));
    }

    [Test]
    public void BoundsReachTheTip() =>
        Assert.That(new QuadraticBezierCurve(0, 0, 10, 40, 20, 0).Bounds, Near.To(new Rectangle(0, 0, 20, 20)));

    [Test]
    public void AnglesATurnApartGiveAWholeCircle([Values(2, 2.1f, -7.3f)] float start) =>
        Assert.That(new EllipseCurve(0, 0, 10) { StartAngle = start, EndAngle = start + 360 }.Length, Is.EqualTo(62.8).Within(0.05));

    [Test]
    public void LineOfNoLengthHasATForAnyDistance() => Assert.That(new LineCurve(1, 1, 1, 1).GetTFromDistance(5), Is.Zero);

    [Test]
    public void PathThatBeginsWithAJumpHasATangent() =>
        Assert.That(new CurvePath().MoveTo(5, 5).LineTo(9, 5).GetTangent(0), Is.EqualTo(Vector2.UnitX));

    [Test]
    public void EmptyPathHasNoLength() => Assert.That(new CurvePath().Length, Is.Zero);

    [Test]
    public void PointIsOnItsLine() =>
        Assert.That(new Line(0, 0, 4, 4) is var line && line.IsOnLine(new(2, 2)) && line.IsOnSegment(new(2, 2)));

    [Test]
    public void LinesAlongEachOtherOverlap()
    {
        Assert.That(new Line(0, 0, 10, 0).Intersects(new Line(5, 0, 15, 0)));
        Assert.That(new Line(0, 0, 10, 0).Intersects(new Line(11, 0, 15, 0)), Is.False);
    }

    [Test]
    public void FlatTriangleAndFaceContainNothing()
    {
        Assert.That(new Triangle(0, 0, 1, 1, 2, 2).Contains(new(50, -9)), Is.False);
        Assert.That(new Face(new(0, 0), new(1, 1), new(2, 2)).Contains(new(50, -9)), Is.False);
    }

    [Test]
    public void FaceOfOnePointHasItsInCenterThere() =>
        Assert.That(new Face(new(1, 1), new(1, 1), new(1, 1)).GetInCenter(), Is.EqualTo(Vector2.One));

    [Test]
    public void UprightRayHitsItsCorner() => Assert.That(
        Raycast.Fan(default, [new([-10, -10, 10, -10, 0, 10])]).Where(hit => hit.Rotation is > 1.5f and < 1.6f).Select(hit => hit.Point),
        Has.Exactly(3).Items.And.All.Matches<Vector2>(point => Vector2.Distance(point, new(0, 10)) < 1e-3));

    [Test]
    public void NoRaySlipsOutThroughACorner() =>
        Assert.That(Raycast.Fan(new(9, 5), [new Rectangle(0, 0, 100, 100).ToPolygon()]), Has.Count.EqualTo(12));

    [Test]
    public void AlphaAboveOneIsSolid() => Assert.That(Tints.Pack(0x123456, 1.004f), Is.EqualTo(0xff123456));
}
