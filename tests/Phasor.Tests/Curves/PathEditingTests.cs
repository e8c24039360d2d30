namespace Phasor.Tests;

[Category("Quick")]
public sealed class PathEditingTests
{
    [Test]
    public void RemovingAndResettingMeasureThePathAnew()
    {
        var path = new CurvePath(0, 0).LineTo(30, 0).LineTo(30, 10);
        var first = path.Curves[0];
        var second = path.Curves[1];
        Assert.That(new[] { 0, 0.7f, 0.8f, 1 }.Select(path.GetCurveAt), Is.EqualTo([first, first, second, second]));
        Assert.That(path.Bounds, Near.To(new Rectangle(0, 0, 30, 10)));

        path.RemoveAt(0);
        Assert.That((path.Length, path.Bounds, path.GetCurveAt(0)), Is.EqualTo((10f, new Rectangle(30, 0, 0, 10), second)));

        Assert.That((path.Reset(new(5, 5)).Length, path.GetCurveAt(0)), Is.EqualTo((0f, (Curve?)null)));
        Assert.That(path.LineTo(5, 9).Bounds, Is.EqualTo(new Rectangle(5, 5, 0, 4)));
    }

    [Test]
    public void CurveThatWasInAPathTwiceIsStillFollowedOnce()
    {
        var line = new LineCurve(0, 0, 10, 0);
        var path = new CurvePath().Add(line).Add(line);
        path.RemoveAt(0);
        Assert.That(path.Length, Is.EqualTo(10));

        line.P1 = new(25, 0);

        Assert.That(path.Length, Is.EqualTo(25));
    }

    [Test]
    public void JsonOfAPathOrOfALoneCurveGivesAPath()
    {
        var path = CurvePath.FromJson(new CurvePath(1, 2).LineTo(4, 6).LineTo(4, 9).ToJson());
        var lone = CurvePath.FromJson(new LineCurve(1, 2, 4, 6).ToJson());

        Assert.That((path.StartPoint, path.Curves.Count, path.Length), Is.EqualTo((new Vector2(1, 2), 2, 8f)));
        Assert.That((lone.StartPoint, lone.Curves.Count, lone.Length), Is.EqualTo((new Vector2(1, 2), 1, 5f)));
    }
}
