using System.Numerics;

namespace Phasor.Physics;

/// <summary>Extensions that add <c>Physics</c> to scenes and <c>Body</c> to game objects.</summary>
public static class PhysicsInScenes
{
    extension(Scene scene)
    {
        /// <summary>The scene's arcade physics world, which starts on first use.</summary>
        public ArcadePhysics Physics => scene.GetPlugin(static () => new ArcadePhysics());
    }

    extension(GameObject gameObject)
    {
        /// <summary>The game object's arcade physics body.</summary>
        /// <exception cref="InvalidOperationException">The object has no body.</exception>
        public Body Body => gameObject.Scene.Physics.FindBody(gameObject)
            ?? throw new InvalidOperationException($"{gameObject} has no body. Give it one with this.Physics.AddBody.");
    }

    extension(ArcadePhysics physics)
    {
        /// <summary>Adds a sprite that has a body, centred on a point.</summary>
        public Sprite AddSprite(float x, float y, string texture, FrameId frame = default, BodyKind kind = BodyKind.Dynamic) =>
            (Sprite)physics.AddBody(physics.Scene.Add.Sprite(x, y, texture, frame), kind).GameObject!;

        /// <summary>Adds a sprite that has a body, centred on a point.</summary>
        public Sprite AddSprite(Vector2 position, string texture, FrameId frame = default, BodyKind kind = BodyKind.Dynamic) =>
            physics.AddSprite(position.X, position.Y, texture, frame, kind);

        /// <summary>
        /// Makes a group that gives a body to each member that comes without one. When <c>Get</c> reuses a member, its body is enabled,
        /// and has the velocity and acceleration that it was created with.
        /// </summary>
        /// <param name="factory">Creates members for <c>Get</c>, which makes the group an object pool.</param>
        /// <param name="setUp">Called with each body that the group creates.</param>
        /// <param name="kind">The kind of those bodies.</param>
        /// <param name="maxSize">The maximum number of members.</param>
        public Group<T> AddGroup<T>(
            Func<T>? factory = null, Action<Body>? setUp = null, BodyKind kind = BodyKind.Dynamic, int maxSize = int.MaxValue)
            where T : GameObject
        {
            var group = physics.Scene.Add.Group(factory, maxSize);
            group.Added += member =>
            {
                var body = physics.FindBody(member);
                if (body is null)
                {
                    body = physics.AddBody(member, kind);
                    setUp?.Invoke(body);
                }

                if (!body.HasLived)
                    body.SpawnMotion = SpawnMotion.Of(body);
            };
            return group;
        }

        /// <summary>Makes a group that gives a static body to each member that comes without one.</summary>
        public Group<T> AddStaticGroup<T>(Func<T>? factory = null) where T : GameObject => physics.AddGroup(factory, kind: BodyKind.Static);
    }
}
