using Phasor.Tweens;

namespace Phasor;

/// <summary>The tweenable properties of a scene.</summary>
public static class SceneTweens
{
    extension<T>(TweenConfig<T> config) where T : Scene
    {
        /// <summary>
        /// The value to tween <see cref="Scene.TimeScale"/> to. Set <c>IgnoreTimeScale</c>, or the tween slows itself.
        /// </summary>
        public TweenValue? SceneTimeScale
        {
            get => config[TweenProperties.SceneTimeScale];
            set => config[TweenProperties.SceneTimeScale] = value;
        }
    }
}
