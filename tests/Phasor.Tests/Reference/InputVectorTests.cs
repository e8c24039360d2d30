using Phasor.Platform;

namespace Phasor.Tests;

[Category("Reference")]
public sealed class InputVectorTests
{
    private static readonly Json File = new(ReferenceData.Read("vectors/input.json"));

    private static IEnumerable<TestCaseData> Cases => ReferenceData.Cases("input.json");

    [TestCaseSource(nameof(Cases))]
    public void MatchesPhaser(Json json) => ReferenceData.Check(json, () =>
    {
        using var game = Games.With(config: new() { Width = File["canvas"][0].Int, Height = File["canvas"][1].Int });
        var scene = game.Scene;
        var log = new List<object[]>();
        scene.Input.TopOnly = json["topOnly"].Bool;
        scene.Input.DragDistanceThreshold = json["dragThreshold"].Float;
        AddCameras(scene.Cameras, json["cameras"]);
        Dictionary<string, GameObject> objects = [];
        foreach (var spec in json["objects"].Items)
        {
            var made = objects[spec["name"].Text] = Make(scene, spec, log);
            (spec.Find("parent") is { } parent ? ((Container)objects[parent.Text]).Children : scene.Children).Add(made);
        }

        scene.Input.PointerDown += _ => log.Add(["pointerdown", "scene"]);
        scene.Input.PointerMove += _ => log.Add(["pointermove", "scene"]);
        scene.Input.PointerUp += _ => log.Add(["pointerup", "scene"]);
        game.Step(2);

        foreach (var step in json["steps"].Items)
        {
            var mouse = step["mouse"];
            var pointer = scene.Input.MousePointer;
            var at = new Vector2(mouse[1].Float, mouse[2].Float);
            log.Clear();
            game.Send(mouse[0].Text switch
            {
                "move" => PlatformEvent.PointerMove(at),
                "down" => PlatformEvent.PointerDown(at),
                "up" => PlatformEvent.PointerUp(at),
                _ => throw mouse.Unknown(),
            });
            game.Step();

            step.Find("camera")?.AssertMatches(scene.Cameras.All.ToList().IndexOf(pointer.Camera!));
            step.Find("world")?.AssertMatches(pointer.WorldPosition, File["tolerance"].Double);
            Assert.That(
                log.Select(entry => $"{entry[0]} {entry[1]}"),
                Is.EqualTo(step["events"].Items.Select(entry => $"{entry[0].Text} {entry[1].Text}")),
                step.Place);
            step["events"].AssertMatches(log, File["tolerance"].Double);
        }
    });

    private static void AddCameras(CameraManager cameras, Json specs)
    {
        cameras.Remove(cameras.Main);
        foreach (var spec in specs.Items)
        {
            var camera = cameras.Add(0, 0, 1, 1);
            var zoom = spec.Find("zoom")?.Point ?? Vector2.One;
            camera.Viewport = spec["viewport"].Rectangle;
            camera.Scroll = spec.Find("scroll")?.Point ?? default;
            camera.SetZoom(zoom.X, zoom.Y).SetRotation(spec.Find("rotation")?.Float ?? 0);
        }
    }

    private static GameObject Make(Scene scene, Json spec, List<object[]> log)
    {
        string name = spec["name"].Text;
        GameObject made = spec.Find("size") is { } size
            ? new Image(scene, 0, 0, scene.Textures.Add(name, new PixelBuffer(size[0].Int, size[1].Int, Color.White)).BaseFrame)
            : new Container(scene);
        made.Name = name;
        made.Position = spec["position"].Point;
        made.Scale = spec.Find("scale")?.Point ?? Vector2.One;
        made.Rotation = spec.Find("rotation")?.Float ?? 0;
        made.Depth = spec.Find("depth")?.Float ?? 0;
        made.Visible = spec.Find("visible")?.Bool ?? true;
        made.ScrollFactor = spec.Find("scrollFactor")?.Point ?? Vector2.One;
        made.Origin = spec.Find("origin")?.Point ?? made.Origin;
        if (made is Container)
            return made;

        made.SetInteractive(
            spec.Find("circle")?.Floats is [var x, var y, var radius] ? new Circle(x, y, radius) : null,
            dropZone: spec.Find("dropZone")?.Bool ?? false);
        Action<PointerEvent> Local(string type) => e => log.Add([type, name, e.LocalPosition.X, e.LocalPosition.Y]);
        made.PointerDown += Local("pointerdown");
        made.PointerMove += Local("pointermove");
        made.PointerUp += Local("pointerup");
        made.PointerOver += Local("pointerover");
        made.PointerOut += _ => log.Add(["pointerout", name]);
        if (spec.Find("draggable")?.Bool != true)
            return made;

        // The reference has these only for the dragged object, which may also be a zone.
        Action<PointerEvent> WithZone(string type) => e => log.AddRange(e.Target == made ? [[type, name, e.DropZone!.Name]] : []);
        made.DragStart += _ => log.Add(["dragstart", name]);
        made.Drag += e => log.Add(["drag", name, made.X = e.DragPosition.X, made.Y = e.DragPosition.Y]);
        made.DragEnter += WithZone("dragenter");
        made.DragLeave += WithZone("dragleave");
        made.Drop += WithZone("drop");
        made.DragEnd += _ => log.Add(["dragend", name]);
        return made;
    }
}
