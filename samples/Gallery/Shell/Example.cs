using Phasor.Testing;

namespace Gallery;

/// <summary>One entry of the gallery.</summary>
/// <param name="Name">What the command line calls it.</param>
/// <param name="About">The idea that it shows.</param>
/// <param name="Make">Makes its scene.</param>
/// <param name="Moment">The milliseconds after which it is photographed.</param>
public sealed record Example(string Name, string About, Func<Scene> Make, double Moment = 2000)
{
    public static IReadOnlyList<Example> All { get; } =
    [
        new("hello", "A sprite, a text and a tween.", () => new Hello()),
        new("sprites", "Scale, turn, flip, fade, tint and crop.", () => new SpriteLooks()),
        new("blend-modes", "How colours combine with what is behind them.", () => new BlendModes()),
        new("containers", "Children move with their parents.", () => new Containers()),
        new("parallax", "Tile sprites that scroll at their own speeds.", () => new Parallax()),
        new("atlases", "Frames from TexturePacker, and from a folder of loose images.", () => new Atlases()),
        new("nine-slice", "Panels and bars that keep their corners.", () => new NineSlices(), 1450),
        new("animations", "From a sprite sheet and from Aseprite's tags, and awaited.", () => new Animations(), 1850),
        new("aseprite", "A character straight from its .aseprite file, with chosen layers.", () => new AsepriteFiles(), 600),
        new("fills", "Gradients, concave outlines, holes and the transform stack.", () => new Fills()),
        new("gradients", "Linear and radial fills, point lights, isometric solids and aligning.", () => new Gradients()),
        new("strokes", "Joins, caps and translucent lines.", () => new Strokes()),
        new("live-drawing", "A drawing that is made anew in every frame.", () => new LiveDrawing()),
        new("shapes", "Shapes as game objects.", () => new ShapeObjects()),
        new("debug-drawing", "Outlines and facts from a scene's Render.", () => new DebugDrawing(), 1300),
        new("text", "Stroke, shadow, wrapping, and sharpness at any scale.", () => new TextStyles()),
        new("bitmap-text", "A BMFont, and a font from a grid.", () => new BitmapFonts()),
        new("scripts", "Arabic, Indic and Asian scripts, and selecting mixed text.", () => new Scripts()),
        new("emoji", "Colour emoji in a chat that is safe from players' tags.", () => new Emoji()),
        new("rich-text", "BBCode: styles, pictures, effects and links.", () => new RichTextTags()),
        new("dialogue", "A typewriter with pauses and pages. Click to go on.", () => new Dialogue(), 6800),
        new("languages", "Live translations, plurals and the pseudo-language.", () => new Languages(), 13_200),
        new("widgets", "Buttons, sliders, lists, menus and dialogs, for every device.", () => new AllWidgets(Theme.Dark), 500),
        new("light-theme", "The same widgets in the light theme.", () => new AllWidgets(Theme.Light), 500),
        new("pixel-skin", "The same again, in nine-slice skins from a theme file.", () => new AllWidgets(null), 500),
        new("flexbox", "Rows, columns, wrapping, a grid and anchors, following a width.", () => new Flexbox(), 900),
        new("text-fields", "Selection, the clipboard, undo, passwords and validation.", () => new TextFields(), 100)
        {
            Script = game => game.TypeText("Ada Lovelace\tada@\tsecret"),
        },
        new("inventory", "Slots with drag and drop, tooltips and menus.", () => new Inventory(), 900)
        {
            Script = game => game.MoveMouse(game.FindAll<Slot>()[3]),
        },
        new("touch-controls", "A stick and buttons on the screen that feed input actions.", () => new TouchControls(), 600)
        {
            Script = game => game.TouchDown(130, 335),
        },
        new("campfire", "Flowing particles whose size and colour are eased.", () => new Campfire(), 4000),
        new("fireworks", "Bursts of particles. Click for more.", () => new Fireworks(), 3400),
        new("particle-forces", "An emit zone, a gravity well and a death zone.", () => new ParticleForces()),
        new("pooling", "A group that uses its members again.", () => new Pooling()),
        new("arranging", "Objects on a grid, a circle, a triangle, a curve and a line.", () => new Arrangements()),
        new("layers", "Depths that count only within a layer.", () => new Layers()),
        new("top-down", "Y-sorting, drag along the motion, and a camera that looks ahead.", () => new TopDown(), 100),
        new("noise", "Simplex, Perlin and cellular noise.", () => new Noises(), 100),
        new("overlaps", "Any shape against any other, and where they cross.", () => new Overlaps()),
        new("visibility", "A fan of rays finds what a lamp can see.", () => new Visibility()),
        new("faces", "Mesh faces, projected, sorted and culled.", () => new Faces()),
        new("curves", "Each kind of curve, with evenly spaced points and a tangent.", () => new CurveKinds()),
        new("followers", "Sprites that follow a path at even speed.", () => new Followers()),
        new("eases", "The shapes of motion.", () => new Eases()),
        new("stagger", "One tween, with a delay for each target.", () => new Staggers()),
        new("chains", "Tweens one after another.", () => new Chains()),
        new("timers", "Repeating timers and a timeline.", () => new Timers(), 2150),
        new("normal-maps", "Lights on bumpy surfaces, all in one draw call.", () => new NormalMaps()),
        new("shadows", "Shapes that block a lamp and a beam.", () => new CastShadows()),
        new("pipelines", "A shader of your own on sprites.", () => new Dissolving()),
        new("shadertoy", "A rectangle that a shader file fills.", () => new Aurora()),
        new("filters", "Each kind of filter on an object.", () => new ObjectFilters()),
        new("more-filters", "Lenses, palettes, wipes, outlines and blending.", () => new MoreFilters(), 1200),
        new("camera-filters", "A chain of filters on a camera.", () => new CameraFilters()),
        new("masks", "Shapes and pictures that limit where things show.", () => new Masking()),
        new("render-texture", "A picture to draw into and rub out.", () => new Scratching())
        {
            Script = game => game.Drag(new(170, 330), new(640, 140), 30),
        },
        new("snapshots", "Part of a frame, awaited and made a texture.", () => new Photographs()) { Script = game => game.Click(420, 200) },
        new("meshes", "A model and a grid in perspective.", () => new Models()),
        new("ropes", "A texture along a line of points.", () => new Ropes()),
        new("blitter", "Thousands of plain quads.", () => new Bobs()),
        new("gpu-sprites", "A static sprite layer, whose members the GPU moves.", () => new Meadow()),

        new("following", "A camera with bounds and a deadzone, and a second as a map.", () => new Following()),
        new("camera-effects", "Fade, flash, shake, pan, zoom and rotate.", () => new CameraTricks())
        {
            Script = game => game.Click(720, 419),
        },
        new("game-feel", "Hit-stop, and a shake that dies away.", () => new GameFeel(), 1950),
        new("transitions", "One scene gives way to another.", () => new Transitions(), 330) { Script = game => game.Click(272, 340) },
        new("inspector", "The inspector, over a running game.", () => new Inspecting()),
        new("dialogs", "A HUD that watches the registry, and a dialog that is awaited.", () => new Dialogs())
        {
            Script = game => game.Click(100, 145),
        },
        new("switching", "Two scenes that take turns to sleep.", () => new Switching()),
        new("plugins", "A scene plugin that reads like a part of the scene.", () => new PluginUse()),
        new("loading", "A bar that follows the loader.", () => new Loading()),
        new("scaling", "The ways to fill a window, and full screen.", () => new Scaling()),
        new("window", "Full screen, size, vsync, cursors, dropped files and message boxes.", () => new Windowing()),
        new("storage", "Values that outlast the program.", () => new Saving())
        {
            Script = game => game.Drag(new(39, 370), new(761, 50), 60),
        },
        new("hit-areas", "Four ways to say where an object can be hit.", () => new HitAreas())
        {
            Script = game => game.MoveMouse(305, 200),
        },
        new("clipping", "Scrolling lists: a clip rectangle, and events that bubble.", () => new Clipping()),
        new("drag-and-drop", "Draggable objects and drop zones.", () => new DragAndDrop())
        {
            Script = game => game.Drag(new(670, 100), new(140, 280), 5),
        },
        new("pointers", "Gestures, smoothing, and the points between two positions.", () => new Pointing(), 100)
        {
            Script = game => game.Drag(new(100, 350), new(700, 170), 25),
        },
        new("keyboard", "Typed text, keys by their place, and a combo.", () => new Typing())
        {
            Script = game => game.TypeText("Grüße, καλημέρα, привет"),
        },
        new("gamepads", "Sticks, triggers, rumble and named actions.", () => new Gamepads()),
        new("orthogonal", "A Tiled map of square cells, with groups and animated tiles.", () => new Orientations("island"), 100)
        {
            Script = game => game.MoveMouse(432, 270),
        },
        new("isometric", "Diamonds in a diamond.", () => new Orientations("isometric"), 100) { Script = game => game.MoveMouse(432, 300) },
        new("staggered", "Diamonds in shifted rows.", () => new Orientations("staggered"), 100)
        {
            Script = game => game.MoveMouse(432, 300),
        },
        new("hexagonal", "Hexagons in shifted rows.", () => new Orientations("hexagonal"), 100)
        {
            Script = game => game.MoveMouse(432, 300),
        },
        new("oblique", "A grid that leans.", () => new Orientations("oblique"), 100) { Script = game => game.MoveMouse(432, 300) },
        new("tile-painting", "Autotiling: terrains of Wang sets, painted with the mouse.", () => new TilePainting(), 100)
        {
            Script = game => game.Drag(new(400, 330), new(700, 110), 20),
        },
        new("ldtk", "An LDtk world: rooms, IntGrid collision, stacked tiles and entities.", () => new LdtkWorld(), 300),
        new("dungeon", "A map that is made in code.", () => new Dungeon(), 100),
        new("map-objects", "A map's objects, turned into sprites.", () => new MapObjects(), 500),
        new("pathfinding", "A* on a tile layer that changes, and an agent that walks it.", () => new Pathfinding(), 3000),
        new("flow-field", "A horde that shares one flow field, and avoids itself.", () => new Horde(), 4500),
        new("nav-mesh", "Shortest paths round any shapes, with debug drawing.", () => new MeshPaths(), 2500),
        new("tactics", "A movement range and a field of view on hexagons.", () => new Tactics(), 100),
        new("sequencer", "An audio sprite and a detuned chime. Click the steps.", () => new Sequencer(), 1320),
        new("spatial-sound", "Sounds that are heard from where the listener is.", () => new SpatialSound()),
        new("music", "Streams that fade into each other, seek and change speed.", () => new Jukebox(), 7000),
        new("audio-effects", "Filters, echo, reverb, ducking, cross-fades and a meter.", () => new SoundEffects(), 500),
        new("bouncing", "Balls of many masses among pegs. Click for more.", () => new Bouncing(), 3500),
        new("platforms", "Slopes, one-way and moving platforms, with debug drawing.", () => new Platforms(), 1500),
        new("stacks", "Crates that come to rest on each other. Click one away.", () => new Stacks(), 2500),
        new("bullets", "A ray cast, and bullets too fast to see that thin walls still stop.", () => new Bullets(), 1500),
        new("horde", "A crowd that chases the player, and keeps its size.", () => new Horde(), 3000),
        new("pyramid", "Rigid boxes to knock over. Click for a blast, or drag one.", () => new Pyramid(), 1250),
        new("ragdolls", "Capsules on hinges with limits. Drag them about.", () => new Ragdolls(), 2200),
        new("rope-bridge", "Planks on hinges, which break under too much.", () => new RopeBridge(), 3000),
        new("hill-car", "Wheel joints with springs and motors, on a chain. Left brakes.", () => new HillCar(), 4500),
        new("slingshot", "Pull the ball back, and let go.", () => new Slingshot(), 800)
        {
            Script = game => game.Drag(new(150, 290), new(60, 320), 5),
        },
        new("sensors", "Conveyors, a trampoline, and a gate that paints what passes.", () => new Sensors(), 9000),
        new("concave", "Bodies traced from sprites' alpha, with debug drawing.", () => new ConcaveSprites(), 3000),
    ];

    /// <summary>What a player might do before it is photographed.</summary>
    public Action<TestGame>? Script { get; init; }

    /// <summary>Runs it up to the moment of its photograph.</summary>
    public void Play(TestGame game)
    {
        Script?.Invoke(game);
        game.Advance(Moment);
    }
}
