using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Physics;

/// <summary>Chainable ways to set a body. Where a second number is left out, the first serves both axes.</summary>
public static class BodySetters
{
    extension(Body body)
    {
        /// <summary>Makes it a box, in unscaled pixels, centred on its object. Without an object its top-left corner stays.</summary>
        public Body SetSize(float width, float height) =>
            Reshape(body, new(Guard.Positive(width, nameof(width)), Guard.Positive(height, nameof(height))), isCircle: false);

        /// <summary>Makes it a circle, in the same way. Under an uneven scale it takes the smaller.</summary>
        public Body SetCircle(float radius) => Reshape(body, new(2 * Guard.Positive(radius, nameof(radius))), isCircle: true);

        /// <summary>Puts its top-left corner at a point of its object, in unscaled pixels from that one's. Set its size first.</summary>
        public Body SetOffset(float x, float y)
        {
            var link = body.Link ?? throw new InvalidOperationException("This body has no object to be offset from. Set its Position.");
            link.Area = new(Guard.Finite(new Vector2(x, y), "x, y"), link.Area.Size);
            return body.Current;
        }

        /// <summary>Sets <see cref="Body.Velocity"/>.</summary>
        public Body SetVelocity(float x, float? y = null) => With(body, body.Velocity = new(x, y ?? x));

        /// <summary>Sets <see cref="Body.Acceleration"/>.</summary>
        public Body SetAcceleration(float x, float? y = null) => With(body, body.Acceleration = new(x, y ?? x));

        /// <summary>Sets <see cref="Body.Gravity"/>.</summary>
        public Body SetGravity(float x, float? y = null) => With(body, body.Gravity = new(x, y ?? x));

        /// <summary>Sets <see cref="Body.AllowGravity"/>.</summary>
        public Body SetAllowGravity(bool allow) => With(body, body.AllowGravity = allow);

        /// <summary>Sets <see cref="Body.Drag"/>.</summary>
        public Body SetDrag(float x, float? y = null) => With(body, body.Drag = new(x, y ?? x));

        /// <summary>Sets <see cref="Body.UseDamping"/>.</summary>
        public Body SetDamping(bool damping = true) => With(body, body.UseDamping = damping);

        /// <summary>Sets <see cref="Body.MaxVelocity"/>.</summary>
        public Body SetMaxVelocity(float x, float? y = null) => With(body, body.MaxVelocity = new(x, y ?? x));

        /// <summary>Sets <see cref="Body.MaxSpeed"/>.</summary>
        public Body SetMaxSpeed(float? speed) => With(body, body.MaxSpeed = speed);

        /// <summary>Sets <see cref="Body.Mass"/>.</summary>
        public Body SetMass(float mass) => With(body, body.Mass = mass);

        /// <summary>Sets <see cref="Body.Bounce"/>.</summary>
        public Body SetBounce(float x, float? y = null) => With(body, body.Bounce = new(x, y ?? x));

        /// <summary>Sets <see cref="Body.Friction"/>.</summary>
        public Body SetFriction(float friction) => With(body, body.Friction = friction);

        /// <summary>Sets <see cref="Body.AngularVelocity"/>, in degrees a second.</summary>
        public Body SetAngularVelocity(float degrees) => With(body, body.AngularVelocity = degrees);

        /// <summary>Sets <see cref="Body.CollideWorldBounds"/>.</summary>
        public Body SetCollideWorldBounds(bool collide = true) => With(body, body.CollideWorldBounds = collide);

        /// <summary>Sets <see cref="Body.DirectControl"/>.</summary>
        public Body SetDirectControl(bool direct = true) => With(body, body.DirectControl = direct);

        /// <summary>Makes it immovable and free of gravity, or dynamic and subject to it.</summary>
        public Body SetImmovable(bool immovable = true) =>
            With(body, (body.Kind, body.AllowGravity) = (immovable ? BodyKind.Immovable : BodyKind.Dynamic, !immovable));

        /// <summary>Makes it a platform that collides only on its top.</summary>
        public Body SetOneWay() => With(body, body.CheckCollision = BodySides.Up);

        /// <summary>Takes its velocities and accelerations away.</summary>
        public Body Stop()
        {
            body.Velocity = default;
            body.Acceleration = default;
            body.AngularVelocity = 0;
            body.AngularAcceleration = 0;
            return body;
        }

        /// <summary>Stops it, enables it, and teleports its object to a point; without an object, its own top-left corner.</summary>
        public Body Reset(float x, float y)
        {
            body.Enabled = true;
            body.ClearContacts();
            if (body.GameObject?.SetPosition(x, y) is { } moved)
            {
                moved.ResetInterpolation();
                body.Current.NoteJump(body.Link!.Wanted);
            }
            else
            {
                body.Position = new(x, y);
            }

            return body.Stop();
        }

        /// <summary>Sends it straight towards a point of the world. It does not stop there.</summary>
        /// <param name="point">Where its middle is to go.</param>
        /// <param name="speed">How fast.</param>
        /// <param name="arriveIn">If given, the milliseconds that it is to take, in place of a speed.</param>
        public Body MoveTo(Vector2 point, float speed = 60, double? arriveIn = null)
        {
            body.Velocity = arriveIn is { } time
                ? (point - body.Center) / (float)(Guard.Positive(time, nameof(arriveIn)) / 1000)
                : Towards(body, point) * speed;
            return body;
        }

        /// <summary>Sends it straight towards where an object is now.</summary>
        public Body MoveTo(GameObject target, float speed = 60, double? arriveIn = null) =>
            body.MoveTo(target.WorldPosition, speed, arriveIn);

        /// <summary>Makes it accelerate towards a point of the world.</summary>
        public Body AccelerateTo(Vector2 point, float acceleration = 60) =>
            With(body, body.Acceleration = Towards(body, point) * acceleration);

        /// <summary>Makes it accelerate towards where an object is now.</summary>
        public Body AccelerateTo(GameObject target, float acceleration = 60) => body.AccelerateTo(target.WorldPosition, acceleration);

        /// <summary>Sends it in a direction, in degrees clockwise from the right.</summary>
        public Body SetVelocityFromAngle(float degrees, float speed) => body.SetVelocityFromRotation(Angles.ToRadians(degrees), speed);

        /// <summary>Sends it in a direction, in radians clockwise from the right.</summary>
        public Body SetVelocityFromRotation(float radians, float speed) => With(body, body.Velocity = Angles.ToDirection(radians) * speed);
    }

    // The second argument is the assignment, which keeps each setter to one line.
    private static Body With<T>(Body body, T _) => body;

    private static Vector2 Towards(Body body, Vector2 point) => point == body.Center ? default : Vector2.Normalize(point - body.Center);

    private static Body Reshape(Body body, Vector2 size, bool isCircle)
    {
        if (body.Outline is not null)
            throw new InvalidOperationException("A polygon or a chain keeps its shape. Add another body.");

        var corner = body.Position;
        body.IsCircle = isCircle;
        body.Half = size / 2;
        if (body.Link is { } link)
            link.Area = Rectangle.FromCenter(link.Target.LocalBounds.Center + link.Target.DisplayOrigin, size);
        else
            body.Position = corner;
        return body.Current;
    }
}
