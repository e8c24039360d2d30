using System.Numerics;
using Phasor.Rendering;

namespace Phasor;

/// <summary>What the inspector draws on the scenes themselves: bounds, bodies, and the selected and hovered objects.</summary>
internal sealed class SceneGizmos(Inspector inspector)
{
    private Game Game => inspector.Game;

    public void Draw(DrawContext context, GameObject? hovered)
    {
        var whole = context.Batch.Scissor;
        foreach (var scene in Game.AliveScenes)
        {
            if (!scene.IsDrawn)
                continue;

            foreach (var camera in scene.Cameras.All.Append(scene.Cameras.Screen))
            {
                context.Batch.Scissor = PixelRect.Around(camera.Viewport.GetBounds(Game.Screen.Layout.ToDevice)).Intersection(whole);
                if (camera.Visible)
                    DrawThrough(context, camera, scene, hovered);
            }

            context.Batch.Scissor = whole;
        }

        context.Debug.Camera = null;
    }

    private static bool IsIgnored(GameObject? target, Camera camera) =>
        target is not null && (camera.IsScreen != target.IsOnScreen || camera.Ignores(target) || IsIgnored(target.Parent, camera));

    private void DrawThrough(DrawContext context, Camera camera, SceneRuntime scene, GameObject? hovered)
    {
        foreach (var target in inspector.ShowsBounds ? ObjectPicker.ShownBy(camera, scene.Children) : [])
            Outline(context, camera, target, InspectorColors.Good.Faded(0.7f), isStressed: false);

        for (int i = 0; inspector.ShowsBodies && camera == scene.Cameras.Main && i < scene.Plugins.All.Count; i++)
        {
            context.Debug.Camera = camera;
            scene.Plugins.All[i].DrawForInspector(context);
        }

        if (hovered?.Scene == scene.Scene && !IsIgnored(hovered, camera))
            Outline(context, camera, hovered, InspectorColors.Warning, isStressed: true);
        if (inspector.Selected is { } selected && selected.Scene == scene.Scene && !IsIgnored(selected, camera))
            Outline(context, camera, selected, InspectorColors.Accent, isStressed: true);
    }

    // Plain quads, since a scene can have far more objects than strokes could keep up with.
    private void Outline(DrawContext context, Camera camera, GameObject target, Color color, bool isStressed)
    {
        var toDevice = camera.ScreenTransformOf(target) * Game.Screen.Layout.ToDevice;
        var box = new QuadTransform(toDevice).Apply(Quad.Of(target.LocalBounds));
        if (!context.IsInView(box) && !isStressed)
            return;

        var white = Game.Textures.White.BaseFrame;
        float width = MathF.Max(1, MathF.Round(Game.Screen.Layout.DisplayScale)) * (isStressed ? 2 : 1);
        void Line(Vector2 from, Vector2 to)
        {
            if (from == to)
                return;
            var along = Vector2.Normalize(to - from) * width / 2;
            var across = new Vector2(-along.Y, along.X);
            from -= along;
            to += along;
            context.Batch.AddQuad(white, new Quad(from - across, to - across, from + across, to + across), color);
        }

        Line(box[0], box[1]);
        Line(box[1], box[3]);
        Line(box[3], box[2]);
        Line(box[2], box[0]);
        if (!isStressed)
            return;

        context.Batch.AddQuad(white, box, color.Faded(0.15f));
        Line(toDevice.Translation - new Vector2(2 * width, 0), toDevice.Translation + new Vector2(2 * width, 0));
        Line(toDevice.Translation - new Vector2(0, 2 * width), toDevice.Translation + new Vector2(0, 2 * width));
    }
}
