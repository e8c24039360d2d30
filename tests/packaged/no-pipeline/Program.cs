// Shows a map, an image, a shader and a font, each in a square of 64 pixels and in a colour of its own.
using Phasor;
using Phasor.Tilemaps;

return new Game(256, 64, new State
{
    Preload = s =>
    {
        s.Load.Tilemap("map", "maps/map.tmx");
        s.Load.Image("red", "red.png");
        s.Load.Shader("blue", "blue.frag");
        s.Load.Font("font", "font.ttf");
    },
    Create = s =>
    {
        s.Add.Tilemap("map");
        s.Add.Image(96, 32, "red");
        s.Add.Shader("blue", 160, 32, 64, 64);

        // The built-in font has no full block, so only the loaded one can fill this.
        s.Add.Text(224, 32, "█", new() { Font = "font", Size = 48, Color = 0xffff00 }).SetOrigin(0.5f);
    },
}).Run(args);
