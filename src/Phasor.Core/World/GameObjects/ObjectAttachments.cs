namespace Phasor;

/// <summary>
/// Lets a plugin keep a value of its own on any game object, found by its type, as physics keeps a body. It is let go with the object.
/// </summary>
public static class ObjectAttachments
{
    extension(GameObject self)
    {
        /// <summary>The value that is attached under a type, or null. It makes no garbage.</summary>
        public T? GetAttachment<T>()
            where T : class
        {
            if (self.FirstAttachment is { } first && first.GetType() == typeof(T))
                return (T)first;

            foreach (var (key, value) in self.ExtrasIfAny?.Attachments ?? [])
            {
                if (key == typeof(T))
                    return (T)value;
            }

            return null;
        }

        /// <summary>Attaches a value under a type, and returns it.</summary>
        /// <exception cref="InvalidOperationException">One is attached under that type already.</exception>
        public T Attach<T>(T value)
            where T : class
        {
            ArgumentNullException.ThrowIfNull(value);
            if (self.GetAttachment<T>() is not null)
                throw new InvalidOperationException($"{self} already has a {typeof(T).Name} attached. Detach that first.");

            if (self.FirstAttachment is null && value.GetType() == typeof(T))
                self.FirstAttachment = value;
            else
                self.Extras.Attachments = [.. self.Extras.Attachments, (typeof(T), value)];
            return value;
        }

        /// <summary>Detaches the value that is attached under a type, and returns it; or null if there was none.</summary>
        public T? Detach<T>()
            where T : class
        {
            var value = self.GetAttachment<T>();
            if (value?.GetType() == typeof(T) && value == self.FirstAttachment)
                self.FirstAttachment = null;
            else if (value is not null)
                self.Extras.Attachments = Array.FindAll(self.Extras.Attachments, static attached => attached.Key != typeof(T));
            return value;
        }

        /// <summary>The object's body, of whichever physics, or null. It makes no garbage.</summary>
        public MovingBody? FindBody()
        {
            if (self.FirstAttachment is MovingBody { IsDestroyed: false } first)
                return first;

            foreach (var (_, value) in self.ExtrasIfAny?.Attachments ?? [])
            {
                if (value is MovingBody { IsDestroyed: false } body)
                    return body;
            }

            return null;
        }

        /// <summary>The groups that the game object is a member of, in the order that it joined them.</summary>
        public IReadOnlyList<Group> GetGroups() => self.LinksIfAny is { GroupCount: > 0 } links
            ? [.. Enumerable.Range(0, links.GroupCount).Select(links.GroupAt)]
            : [];

        /// <summary>Has the object's attached <see cref="ObjectListener"/>s told of its next change.</summary>
        public void ListenForChange() => self.Watch(ObjectFlags.WatchedByListeners);

        internal void TellListeners(Action<ObjectListener> tell)
        {
            var others = self.ExtrasIfAny?.Attachments ?? [];
            if (self.FirstAttachment is ObjectListener first)
                tell(first);
            foreach (var (_, value) in others)
            {
                if (value is ObjectListener listener)
                    tell(listener);
            }
        }
    }
}
