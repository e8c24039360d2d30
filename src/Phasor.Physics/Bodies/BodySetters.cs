using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Physics;

/// <summary>Chainable setters for a body. Where a second number is left out, the first serves both axes.</summary>
public static class BodySetters
{
    extension(Body body)
    {
        /// <summary>
        /// Makes the hitbox a box, in unscaled pixels, centred on the object. With no object, its top-left corner stays.
        /// </summary>
        public Body SetSize(float width, float height) =>
            Reshape(body, new(Guard.Positive(width, nameof(width)), Guard.Positive(height, nameof(height))), isCircle: false);

        /// <summary>
        /// Makes the hitbox a circle, in unscaled pixels, centred on the object. Under an uneven scale, the smaller counts.
        /// </summary>
        public Body SetCircle(float radius) => Reshape(body, new(2 * Guard.Positive(radius, nameof(radius))), isCircle: true);

        /// <summary>Places the hitbox's top-left corner, in unscaled pixels from the object's. Set the size first.</summary>
        public Body SetOffset(float x, float y)
        {
            var link = body.Link ?? throw new InvalidOperationException("This body has no object to be offset from. Set its Position.");
            link.SetArea(new(Guard.Finite(new Vector2(x, y), "x, y"), link.AreaSize));
            return body;
        }

        /// <summary>Sets <see cref="Body.Velocity"/>.</summary>
        public Body SetVelocity(float x, float? y = null)
        {
            body.Velocity = new(x, y ?? x);
            return body;
        }

        /// <summary>Sets <see cref="Body.Acceleration"/>.</summary>
        public Body SetAcceleration(float x, float? y = null)
        {
            body.Acceleration = new(x, y ?? x);
            return body;
        }

        /// <summary>Sets <see cref="Body.Gravity"/>.</summary>
        public Body SetGravity(float x, float? y = null)
        {
            body.Gravity = new(x, y ?? x);
            return body;
        }

        /// <summary>Sets <see cref="Body.AllowGravity"/>.</summary>
        public Body SetAllowGravity(bool allow)
        {
            body.AllowGravity = allow;
            return body;
        }

        /// <summary>Sets <see cref="Body.Drag"/>.</summary>
        public Body SetDrag(float x, float? y = null)
        {
            body.Drag = new(x, y ?? x);
            return body;
        }

        /// <summary>Sets <see cref="Body.UseDamping"/>.</summary>
        public Body SetDamping(bool damping = true)
        {
            body.UseDamping = damping;
            return body;
        }

        /// <summary>Sets <see cref="Body.MaxVelocity"/>.</summary>
        public Body SetMaxVelocity(float x, float? y = null)
        {
            body.MaxVelocity = new(x, y ?? x);
            return body;
        }

        /// <summary>Sets <see cref="Body.MaxSpeed"/>.</summary>
        public Body SetMaxSpeed(float? speed)
        {
            body.MaxSpeed = speed;
            return body;
        }

        /// <summary>Sets <see cref="Body.Mass"/>.</summary>
        public Body SetMass(float mass)
        {
            body.Mass = mass;
            return body;
        }

        /// <summary>Sets <see cref="Body.Bounce"/>.</summary>
        public Body SetBounce(float x, float? y = null)
        {
            body.Bounce = new(x, y ?? x);
            return body;
        }

        /// <summary>Sets <see cref="Body.Friction"/>.</summary>
        public Body SetFriction(float friction)
        {
            body.Friction = friction;
            return body;
        }

        /// <summary>Sets <see cref="Body.AngularVelocity"/>, in degrees a second.</summary>
        public Body SetAngularVelocity(float degrees)
        {
            body.AngularVelocity = degrees;
            return body;
        }

        /// <summary>Sets <see cref="Body.CollideWorldBounds"/>.</summary>
        public Body SetCollideWorldBounds(bool collide = true)
        {
            body.CollideWorldBounds = collide;
            return body;
        }

        /// <summary>Sets <see cref="Body.DirectControl"/>.</summary>
        public Body SetDirectControl(bool direct = true)
        {
            body.DirectControl = direct;
            return body;
        }

        /// <summary>Makes the body immovable and free of gravity, or dynamic and subject to it.</summary>
        public Body SetImmovable(bool immovable = true)
        {
            body.Kind = immovable ? BodyKind.Immovable : BodyKind.Dynamic;
            body.AllowGravity = !immovable;
            return body;
        }

        /// <summary>Makes the body a one-way platform, which collides only on its top.</summary>
        public Body SetOneWay()
        {
            body.CheckCollision = BodySides.Up;
            return body;
        }

        /// <summary>Zeroes the body's linear and angular velocity and acceleration.</summary>
        public Body Stop()
        {
            body.Velocity = default;
            body.Acceleration = default;
            body.AngularVelocity = 0;
            body.AngularAcceleration = 0;
            return body;
        }

        /// <summary>Stops and enables the body, and teleports its object to a point; without an object, its top-left corner.</summary>
        public Body Reset(float x, float y)
        {
            body.Enabled = true;
            if (body.GameObject is { } gameObject)
                gameObject.SetPosition(x, y).ResetInterpolation();
            else
                body.Position = new(x, y);
            body.PlaceAtObject();
            return body.Stop();
        }

        /// <summary>Sets the velocity towards a world point. The body does not stop there.</summary>
        /// <param name="point">The target for the body's centre.</param>
        /// <param name="speed">The speed, in pixels per second.</param>
        /// <param name="arriveIn">If given, the travel time in milliseconds, which replaces the speed.</param>
        public Body MoveTo(Vector2 point, float speed = 60, double? arriveIn = null)
        {
            body.Velocity = arriveIn is { } time
                ? (point - body.Center) / (float)(Guard.Positive(time, nameof(arriveIn)) / 1000)
                : Towards(body, point) * speed;
            return body;
        }

        /// <summary>Sets the velocity towards an object's current position.</summary>
        public Body MoveTo(GameObject target, float speed = 60, double? arriveIn = null) =>
            body.MoveTo(target.WorldPosition, speed, arriveIn);

        /// <summary>Sets the acceleration towards a world point.</summary>
        public Body AccelerateTo(Vector2 point, float acceleration = 60)
        {
            body.Acceleration = Towards(body, point) * acceleration;
            return body;
        }

        /// <summary>Sets the acceleration towards an object's current position.</summary>
        public Body AccelerateTo(GameObject target, float acceleration = 60) => body.AccelerateTo(target.WorldPosition, acceleration);

        /// <summary>Sets the velocity from a speed and an angle, in degrees clockwise from the right.</summary>
        public Body SetVelocityFromAngle(float degrees, float speed) => body.SetVelocityFromRotation(Angles.ToRadians(degrees), speed);

        /// <summary>Sets the velocity from a speed and an angle, in radians clockwise from the right.</summary>
        public Body SetVelocityFromRotation(float radians, float speed)
        {
            body.Velocity = Angles.ToDirection(radians) * speed;
            return body;
        }
    }

    private static Vector2 Towards(Body body, Vector2 point) => point == body.Center ? default : Vector2.Normalize(point - body.Center);

    private static Body Reshape(Body body, Vector2 size, bool isCircle)
    {
        if (body.Outline is not null)
            throw new InvalidOperationException("A polygon or a chain keeps its shape. Add another body.");

        body.IsCircle = isCircle;
        body.Wake();
        if (body.Link is { } link)
            link.SetArea(Rectangle.FromCenter(link.Target.LocalBounds.Center + link.Target.DisplayOrigin, size));
        else
            body.World.Changes.Apply(body, body.Position + size / 2, size / 2, new(default, IsSwept: true), keepsFeet: true);
        return body;
    }
}
