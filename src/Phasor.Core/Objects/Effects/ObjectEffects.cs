namespace Phasor;

/// <summary>Lights, pipelines, masks and filters for any object. A container passes on its lighting and its pipeline.</summary>
public static class ObjectEffects
{
    extension<T>(T self) where T : GameObject
    {
        /// <summary>Sets <see cref="GameObject.Lit"/> and <see cref="GameObject.SelfShadow"/>.</summary>
        public T SetLighting(bool lit = true, bool selfShadow = false)
        {
            self.Lit = lit;
            self.SelfShadow = selfShadow;
            return self;
        }

        /// <summary>Draws the object with a registered pipeline, and forgets its own uniforms.</summary>
        /// <param name="name">The pipeline's.</param>
        /// <param name="shader">One of the pipeline's shaders. By default it is whichever is current.</param>
        public T SetPipeline(string name, string? shader = null) => self.SetPipeline(self.Scene.Pipelines[name], shader);

        /// <summary>Draws the object with a pipeline. The other arguments are as for a pipeline given by name.</summary>
        public T SetPipeline(Pipeline pipeline, string? shader = null)
        {
            var named = pipeline.GetShader(shader ?? Pipeline.MainShader);
            self.UsePipeline(new(pipeline, shader is null ? null : named));
            return self;
        }

        /// <summary>Returns the object to the pipeline of its container or its scene, if they have one.</summary>
        public T ResetPipeline()
        {
            self.UsePipeline(default);
            return self;
        }

        /// <summary>Sets a uniform of the object's pipeline for itself alone.</summary>
        /// <exception cref="ArgumentException">There is none of that name and type. The message lists those that there are.</exception>
        public T SetUniform(string name, scoped UniformValue value)
        {
            var layout = self.Pipeline?.CurrentShader.Values.Layout
                ?? throw new InvalidOperationException($"{self} has no pipeline, so it has no uniform \"{name}\". Call SetPipeline first.");
            if (self.Extras.PipelineUse.Uniforms?.Layout != layout)
                self.UsePipeline(self.Extras.PipelineUse with { Uniforms = new(layout) });
            self.Extras.PipelineUse.Uniforms!.Set(name, value);
            return self;
        }

        /// <summary>Sets <see cref="GameObject.Mask"/>.</summary>
        public T SetMask(Mask? mask)
        {
            self.Mask = mask;
            return self;
        }

        /// <summary>Removes the object's mask.</summary>
        public T ClearMask() => self.SetMask(null);

        /// <summary>Makes a mask of all that the object covers.</summary>
        public GeometryMask CreateGeometryMask() => new(self);

        /// <summary>Makes a mask of the object's opacity.</summary>
        public BitmapMask CreateBitmapMask() => new(self);

        /// <summary>Adds a filter to the object's <see cref="GameObject.Filters"/>.</summary>
        public T AddFilter(Filter filter)
        {
            self.Filters.Add(filter);
            return self;
        }
    }
}
