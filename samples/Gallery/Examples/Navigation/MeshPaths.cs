using Phasor.Navigation;

namespace Gallery;

public sealed class MeshPaths : Scene
{
    protected override void Preload() => Load.Image("jet", "jet.png");

    protected override void Create()
    {
        var mesh = new NavMesh(agentRadius: 16).AddWalkable(new Rectangle(0, 0, 800, 420));
        var random = new RandomSource(8);
        for (int i = 0; i < 9; i++)
        {
            var center = new Vector2(150 + i * 62, 70 + i * 137 % 290);
            var rock = Polygon.Star(default, random.Between(3, 5), 30, 52)
                .Transform(PortableMath.CreateRotation(random.Rotation())).Offset(center);
            mesh.AddObstacle(rock);
            Add.Graphics().FillStyle(Palette.Hue(i / 12f)).FillShape(rock);
        }

        foreach (int y in (int[])[70, 210, 350])
        {
            var agent = this.Navigation.AddAgent(Add.Image(40, y, "jet").SetScale(0.3f), mesh, speed: 120);
            agent.Acceleration = 700;
            Events.Update += _ => agent.GameObject.Rotation = agent.IsMoving ? Angles.Of(agent.Velocity) : agent.GameObject.Rotation;
            Patrol(agent);
        }

        this.Navigation.Debug = true;
        Add.Caption(400, 435, "The blue line is as near as an agent's middle can come.");
    }

    private static async void Patrol(NavAgent agent)
    {
        var start = agent.GameObject.Position;
        while (await agent.MoveTo(new Vector2(800, 420) - start))
            start = new Vector2(800, 420) - start;
    }
}
