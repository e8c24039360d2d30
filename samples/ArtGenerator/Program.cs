// Draws the samples' art and the packages' icon. From the top of the repository: dotnet run --project samples/ArtGenerator
using System.Globalization;
using ArtGenerator;
using ArtGenerator.Quest;
using Racer;

if (!Directory.Exists("samples/Racer"))
{
    Console.Error.WriteLine("Run this from the top of the repository, where the samples folder is.");
    return 1;
}

// Shapes are written as SVG path data, whose numbers have a decimal point.
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

var racer = new AssetFolder("Racer");
racer.Save("grass", GrassArt.Draw());
racer.Save("scenery", SceneryArt.Draw());
racer.Save("car", CarArt.Body());
racer.Save("car-shadow", CarArt.Shadow());
racer.Save("wheel", CarArt.Wheel());
racer.Save("start", RoadArt.StartLine());
racer.Save("smoke", ParticleArt.Smoke());
racer.Save("grass-normals", GrassArt.Normals());
foreach (var kind in PieceKind.All)
{
    racer.Save(kind.Name, RoadArt.Draw(kind));
    racer.Save($"{kind.Name}-normals", RoadArt.Normals(kind));
}

var gallery = new AssetFolder("Gallery");
gallery.Save("jet", SpaceArt.Jet());
gallery.Save("stars", SpaceArt.Stars());
gallery.Save("planets", SpaceArt.Planets());
gallery.Save("particles", ParticleArt.Sheet());
gallery.Save("coin", TreasureArt.Coin());
gallery.Save("panel", InterfaceArt.Panel());
gallery.Save("bar", InterfaceArt.Bar());
gallery.Save("pixel-skin", PixelSkinArt.Sheet());
gallery.Save("pixel-font", FontArt.Grid());
gallery.Save("gem.obj", ModelArt.Gem());
MasonryArt.Save(gallery);
foreach (var (name, layer) in LandscapeArt.Layers())
    gallery.Save(name, layer);
foreach (var (name, gem) in TreasureArt.Gems())
    gallery.Save($"gems/{name}", gem);
TreasureArt.SaveAtlas(gallery);
RobotArt.Save(gallery);
gallery.Save("mage.aseprite", MageArt.Write());
FontArt.SaveBitmapFont(gallery);
DungeonArt.Save(gallery);

var galleryMaps = new AssetFolder("Gallery", "maps/");
BlockMaps.Save(galleryMaps);
CaveWorld.Save(galleryMaps);
IslandMap.Save(galleryMaps);
IslandMap.SaveOpenSea(galleryMaps);
IslandMap.Save(new AssetFolder("MapViewer"));

var platformer = new AssetFolder("Platformer");
platformer.Save("fox", FoxArt.Sheet());
platformer.Save("bits", ThingArt.Bits());
LevelMap.SaveAll(new AssetFolder("Platformer", "maps/"));

QuestArt.Save(new AssetFolder("Quest"));

SampleSounds.SaveAll();
QuestSounds.SaveAll();

using var icon = IconArt.Draw();
icon.Save("src/icon.png");
return 0;
