namespace Phasor.RigidBodies;

/// <summary>The contact between a filling and a shape whose middle is in it, which leads out through the nearest link.</summary>
internal static class Burial
{
    private const float FirstReach = 32, LastReach = 1 << 20;

    public static void Collide(WorldState world, in ShapeData filling, in ShapeData buried, List<int> found, ref Manifold manifold)
    {
        var pose = world.Bodies[filling.Body].Pose;
        var middle = world.Bodies[buried.Body].Pose.ToWorld(buried.Convex.Centroid);
        if (Hull.Of(filling.Convex).BestEdge([pose.ToLocal(middle)]).Separation > 0)
            return;

        for (float reach = FirstReach; reach <= LastReach && manifold.Count == 0; reach *= 2)
        {
            found.Clear();
            world.TreeOf(filling.Body).Find(new Aabb(middle, middle).Grown(reach), found);
            float least = reach;
            foreach (int index in found)
            {
                var link = world.Shapes[index].Convex;
                if (world.Shapes[index].Body != filling.Body || link.Neighbors is null)
                    continue;

                var from = pose.ToWorld(link.Points[0]);
                var to = pose.ToWorld(link.Points[1]);
                var way = from + (to - from) * middle.ShareOf(from, to) - middle;
                var normal = link.Normals[0].Turned(pose.Turn);
                if (way.Length() >= least || way.Along(normal) < 0)
                    continue;

                least = way.Length();
                manifold = new() { Normal = least > Tuning.Slop ? way / least : normal };
                manifold.Add(middle - pose.Position, -least - buried.Convex.Thickness, id: -1);
            }
        }
    }
}
