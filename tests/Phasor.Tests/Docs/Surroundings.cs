// What the manual's fragments take for granted. It is compiled with each of them, and is no part of the test program.
using System.Numerics;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using NUnit.Framework;
using Phasor;
using Phasor.Audio;
using Phasor.Curves;
using Phasor.Geometry;
using Phasor.Navigation;
using Phasor.Physics;
using Phasor.Renderer.Canvas;
using Phasor.Rendering;
using Phasor.RigidBodies;
using Phasor.Testing;
using Phasor.Tilemaps;
using Phasor.Tweens;
using Phasor.UI;

namespace Surroundings;

public abstract class SnippetScene : Scene
{
    protected Sprite hero = null!, jet = null!, enemy = null!, gem = null!, door = null!, corpse = null!, broom = null!;
    protected Image ground = null!, panel = null!, darkness = null!, torchGlow = null!, knob = null!;
    protected Group<Sprite> coins = null!, bullets = null!, enemies = null!;
    protected Layer hudLayer = null!;
    protected Text score = null!;
    protected Tilemap map = null!;
    protected Pointer pointer = null!;
    protected CurvePath road = null!;
    protected Motor motor = null!;
    protected Settings settings = null!;
    protected TestGame game = null!;
    protected GameTime time;
    protected float x, y;
    protected int points;
    protected string name = "", label = "", message = "";
    protected Action Jump = null!, Explode = null!, SpawnWave = null!, ShowTitle = null!, HideTitle = null!, Begin = null!;
}

public sealed class Title : Scene;

public sealed class Level : Scene
{
    public Body Hero => null!;

    public int Lives => 0;
}

public sealed class Confirm(string question) : ModalScene<bool>
{
    public string Question => question;
}

public sealed class Weather : ScenePlugin;

public sealed class Motor
{
    public float Rpm { get; set; }
}

public sealed class Settings;

public sealed class MyJson
{
    public static MyJson Default => null!;

    public JsonTypeInfo<Settings> Settings => null!;
}

public static class MyGame
{
    public static GameConfig Config => new();
}
