using System.Runtime.CompilerServices;
using Phasor.Physics;

namespace Phasor.Tests;

/// <summary>A chainable setter does just what assigning its properties does, and returns its object.</summary>
[Category("Quick")]
public sealed class SetterTests
{
    private static IEnumerable<TestCaseData> Cases =>
    [
        Case(Camera, o => o.SetViewport(1, 2, 3, 4), o => o.Viewport = new(1, 2, 3, 4)),
        Case(Camera, o => o.SetScroll(1, 2), o => o.Scroll = new(1, 2)),
        Case(Camera, o => o.SetZoom(2, 3), o => (o.ZoomX, o.ZoomY) = (2, 3)),
        Case(Camera, o => o.SetRotation(1), o => o.Rotation = 1),
        Case(Camera, o => o.SetOrigin(1, 0), o => o.Origin = new(1, 0)),
        Case(Camera, o => o.SetBounds(1, 2, 3, 4), o => o.Bounds = new(1, 2, 3, 4)),
        Case(Camera, o => o.SetDeadzone(1, 2), o => o.Deadzone = new(1, 2)),
        Case(Camera, o => o.SetLerp(0.5f), o => o.Lerp = new(0.5f)),
        Case(Camera, o => o.SetFollowOffset(1, 2), o => o.FollowOffset = new(1, 2)),
        Case(Camera, o => o.SetAlpha(0.5f), o => o.Alpha = 0.5f),
        Case(Camera, o => o.SetVisible(false), o => o.Visible = false),
        Case(Camera, o => o.SetRoundPixels(true), o => o.RoundPixels = true),
        Case(Camera, o => o.SetName("map"), o => o.Name = "map"),
        Case(Camera, o => o.SetBackground(0x123456), o => o.Background = 0x123456),
        Case(Text, o => o.SetFontSize(9), o => o.FontSize = 9),
        Case(Text, o => o.SetAlign(TextAlign.Right), o => o.Align = TextAlign.Right),
        Case(Text, o => o.SetWrapWidth(30), o => o.WrapWidth = 30),
        Case(Text, o => o.SetLetterSpacing(2), o => o.LetterSpacing = 2),
        Case(Text, o => o.SetLineSpacing(2), o => o.LineSpacing = 2),
        Case(Text, o => o.SetColor(0x123456), o => o.Color = 0x123456),
        Case(Text, o => o.SetStroke(0x123456, 2), o => (o.StrokeColor, o.StrokeThickness) = (0x123456, 2)),
        Case(Text, o => o.SetShadow(1, 2, 0x123456, 3), o => o.Shadow = new(1, 2, 0x123456, 3)),
        Case(Tinted, o => o.ClearTint(), o => (o.Tint, o.TintFill) = (Color.White, false)),
        Case(Tinted, o => o.SetTint(0x123456), o => (o.Tint, o.TintFill) = (0x123456, false)),
        Case(Tinted, o => o.SetFlip(false, true), o => o.FlipY = true),
        Case(Body, o => o.SetVelocity(1, 2), o => o.Velocity = new(1, 2)),
        Case(Body, o => o.SetAcceleration(1, 2), o => (o.AccelerationX, o.AccelerationY) = (1, 2)),
        Case(Body, o => o.SetAcceleration(3), o => (o.AccelerationY, o.AccelerationX) = (3, 3)),
        Case(Body, o => o.SetGravity(1, 2), o => o.Gravity = new(1, 2)),
        Case(Body, o => o.SetAllowGravity(false), o => o.AllowGravity = false),
        Case(Body, o => o.SetDrag(1, 2), o => o.Drag = new(1, 2)),
        Case(Body, o => o.SetDamping(), o => o.UseDamping = true),
        Case(Body, o => o.SetMaxVelocity(1, 2), o => o.MaxVelocity = new(1, 2)),
        Case(Body, o => o.SetMaxSpeed(5), o => o.MaxSpeed = 5),
        Case(Body, o => o.SetMass(5), o => o.Mass = 5),
        Case(Body, o => o.SetBounce(1, 2), o => o.Bounce = new(1, 2)),
        Case(Body, o => o.SetFriction(0.5f), o => o.Friction = 0.5f),
        Case(Body, o => o.SetAngularVelocity(90), o => o.AngularVelocity = 90),
        Case(Body, o => o.SetCollideWorldBounds(), o => o.CollideWorldBounds = true),
        Case(Body, o => o.SetDirectControl(), o => o.DirectControl = true),
    ];

    [TestCaseSource(nameof(Cases))]
    public void SetsItsOwnPropertyOnly(Func<Scene, object> make, Func<object, object> chain, Action<object> assign)
    {
        using var game = Games.With();
        var chained = make(game.Scene);
        var assigned = make(game.Scene);
        string[] before = Readings.Of(chained);

        assign(assigned);

        Assert.That(chain(chained), Is.SameAs(chained));
        Assert.That(Readings.Of(chained), Is.EqualTo(Readings.Of(assigned)).And.Not.EqualTo(before));
    }

    private static TestCaseData Case<T>(
        Func<Scene, T> make, Func<T, T> chain, Action<T> assign, [CallerArgumentExpression(nameof(chain))] string code = "")
        where T : class =>
        new TestCaseData(make, (object target) => (object)chain((T)target), (object target) => assign((T)target))
            .SetArgDisplayNames($"{typeof(T).Name}{code[code.IndexOf('.')..]}");

    private static Camera Camera(Scene scene) => scene.Cameras.Add(0, 0, 80, 60);

    private static Text Text(Scene scene) => scene.Add.Text(0, 0, "two words");

    private static Image Tinted(Scene scene) => scene.Add.Image(0, 0, "box").SetTintFill(0xff0000);

    private static Body Body(Scene scene) => scene.Physics.AddBody(new Rectangle(0, 0, 8, 8));
}
