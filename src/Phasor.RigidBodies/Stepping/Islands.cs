namespace Phasor.RigidBodies;

/// <summary>Puts to sleep each group of bodies that touch or are joined, once all of them have rested.</summary>
internal sealed class Islands(WorldState world)
{
    // A union-find forest over the slots. The island of slot 0 is of all that must stay awake.
    private int[] _parents = [];

    public void MakeRoom(int bodies) => Lists.Reserve(ref _parents, bodies);

    public void PutToSleep(ReadOnlySpan<int> contacts, List<int> joints)
    {
        int count = world.Awake.Count;
        for (int slot = 0; slot < count; slot++)
            _parents[slot] = world.Bodies[world.Awake[slot]].RestTime >= Tuning.SleepTime ? slot : 0;
        foreach (int contact in contacts)
            Join(world.Contacts[contact].A.Body, world.Contacts[contact].B.Body);
        foreach (int joint in joints)
        {
            ref var data = ref world.Joints[joint];
            Join(data.BodyA, data.BodyB);

            // A slow motor, as of a clock, would else stop for good.
            if (data.IsDriven)
                _parents[RootOf(Math.Max(world.Bodies[data.BodyA].Slot, world.Bodies[data.BodyB].Slot))] = 0;
        }

        // From the end, so that the body which fills a freed slot has been looked at.
        for (int slot = count - 1; slot > 0; slot--)
        {
            if (RootOf(slot) == 0)
                continue;

            int body = world.Awake[slot];
            world.Bodies[body].Velocity = default;
            world.Bodies[body].Spin = 0;
            world.LeaveAwake(body);
        }
    }

    private void Join(int bodyA, int bodyB)
    {
        if (world.Bodies[bodyA].Slot == 0 || world.Bodies[bodyB].Slot == 0)
            return;

        int a = RootOf(world.Bodies[bodyA].Slot);
        int b = RootOf(world.Bodies[bodyB].Slot);
        _parents[Math.Max(a, b)] = Math.Min(a, b);
    }

    private int RootOf(int slot)
    {
        while (_parents[slot] != slot)
        {
            _parents[slot] = _parents[_parents[slot]];
            slot = _parents[slot];
        }

        return slot;
    }
}
