using Phasor.Rendering;

namespace Phasor;

/// <summary>Draws an object that is not plain: one with a blend mode, lighting, a pipeline, a mask or filters.</summary>
internal static class EffectDrawing
{
    public static void DrawIfShown(GameObject item, DrawContext context)
    {
        if (!item.Has(ObjectFlags.NotDrawn) && !context.Camera.Ignores(item))
            Draw(item, context);
    }

    public static void Draw(GameObject item, DrawContext context)
    {
        var batch = context.Batch;
        var outerShading = batch.Shading;
        if (item.Has(ObjectFlags.Lit))
            context.Light(item);
        if (item.Has(ObjectFlags.Blended | ObjectFlags.HasEffects) || context.PipelineUse.Pipeline is not null)
            DrawComposed(item, context);
        else
            item.Draw(context);
        batch.Shading = outerShading;
    }

    private static void DrawComposed(GameObject item, DrawContext context)
    {
        var batch = context.Batch;
        var extras = item.ExtrasIfAny;
        var outerBlend = batch.Blend;
        if (item.Has(ObjectFlags.Blended) && !(context.IsErasing && outerBlend == BlendMode.Erase))
            batch.Blend = item.BlendMode;

        var capture = context.Compositor.Begin(context, item, extras?.Filters, extras?.Mask);
        var outer = context.PipelineUse;
        var own = extras?.PipelineUse ?? default;
        own.Uniforms?.Inherited = own.Pipeline is null ? outer.Uniforms : null;
        if ((own.Pipeline is null ? outer with { Uniforms = own.Uniforms ?? outer.Uniforms } : own) is { Pipeline: not null } use)
            DrawWith(use, item, context);
        else
            item.Draw(context);
        context.Compositor.End(context, capture);
        batch.Blend = outerBlend;
    }

    private static void DrawWith(PipelineUse use, GameObject item, DrawContext context)
    {
        var batch = context.Batch;
        var pipeline = use.Pipeline!;
        var outerUse = context.PipelineUse;
        var outerStyle = context.Batch.Style;
        context.PipelineUse = use;
        bool isLit = pipeline.Kind == PipelineKind.Light && context.Light(item);
        pipeline.BeginObject(item, context);

        bool needsShader = !pipeline.IsStandard
            || (pipeline.Kind == PipelineKind.Single && item.Scene.Game.Renderer.Supports(RenderFeatures.Shaders));
        var shader = needsShader ? use.Shader ?? pipeline.CurrentShader : null;

        // One of Phaser's light shaders would draw black where the lights are off.
        bool lacksLights = shader is { Recipe.ExpectsPhasersLights: true } && pipeline.Kind == PipelineKind.Light && !isLit;
        batch.SetMaterial(lacksLights ? null : shader, lacksLights ? null : use.Uniforms);
        item.Draw(context);
        batch.SetMaterial(outerStyle.Material, outerStyle.Overrides);
        context.PipelineUse = outerUse;
    }
}
