using Phasor.Tweens;

namespace Phasor;

/// <summary>What a tween can change about a scene.</summary>
public static class SceneTweens
{
    extension<T>(TweenConfig<T> config) where T : Scene
    {
        /// <summary>Where <see cref="Scene.TimeScale"/> goes. Set <c>IgnoreTimeScale</c>, or the tween slows itself.</summary>
        public TweenValue? SceneTimeScale
        {
            get => config[TweenProperties.SceneTimeScale];
            set => config[TweenProperties.SceneTimeScale] = value;
        }
    }
}
