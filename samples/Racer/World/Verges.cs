using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace Racer;

/// <summary>The marker posts along the road, and a street lamp for each piece of it. They are moved on as the road is.</summary>
public sealed class Verges
{
    private const int PostsPerPiece = 6;
    private const float Aside = PieceKind.RoadWidth / 2 + 44, PostRadius = 12, Arm = 34, ArtScale = 0.5f;

    private readonly Track _track;
    private readonly (GameObject Post, ShadowCaster Shadow)[] _posts;
    private readonly (Container Pole, Image Bulb, Light Light)[] _lamps;

    public Verges(Scene scene, Track track)
    {
        _track = track;
        Paint(scene);
        _posts = [.. Enumerable.Range(0, Track.MostPieces * PostsPerPiece).Select(_ => MakePost(scene))];
        _lamps = [.. Enumerable.Range(0, Track.MostPieces).Select(_ => MakeLamp(scene))];
        Refresh();
    }

    public void Refresh()
    {
        for (int i = 0; i < _lamps.Length; i++)
        {
            var piece = i < _track.Pieces.Count ? _track.Pieces[i] : null;
            _lamps[i].Light.Visible = Stand(_lamps[i].Pole, piece, 0.33f, ((piece?.Cell.Row + piece?.Cell.Column) & 1) == 0 ? -1 : 1);
            for (int post = 0; post < PostsPerPiece; post++)
            {
                var (marker, shadow) = _posts[i * PostsPerPiece + post];
                shadow.Enabled = Stand(marker, piece, (post / 2 + 0.5f) * 2 / PostsPerPiece, post % 2 * 2 - 1);
            }
        }
    }

    public void Update(float darkness)
    {
        float lit = GameMath.Percent(darkness, 0.55f, 0.8f);
        foreach (var (_, bulb, light) in _lamps)
        {
            light.Intensity = 1.5f * lit;
            bulb.Alpha = lit;
        }
    }

    private static bool Stand(GameObject thing, Piece? piece, float share, int side)
    {
        if (piece is not null)
        {
            var place = new TrackPoint(piece, share * piece.Length);
            thing.Rotation = place.Heading - side * Angles.QuarterTurn;
            thing.Position = place.Position - Angles.ToDirection(thing.Rotation) * Aside;
        }

        return thing.Visible = piece is not null;
    }

    // As textures, they need no cutting anew when the camera zooms.
    private static void Paint(Scene scene)
    {
        var pen = new Graphics(scene);
        pen.FillStyle(0xdc3b32).FillCircle(14, 14, PostRadius).FillStyle(0xf3f0e6).FillCircle(14, 14, 8).GenerateTexture("post", 28, 28);
        pen.Clear().FillStyle(0x39404e).FillCircle(16, 16, 14).FillRect(16, 11, 60, 10)
            .FillStyle(0x59637a).FillRoundedRect(58, 2, 52, 28, 12).GenerateTexture("lamp", 112, 32);
        pen.Clear().FillStyle(0xffe9b0).FillEllipse(20, 11, 36, 18).GenerateTexture("bulb", 40, 22);
    }

    private static (GameObject, ShadowCaster) MakePost(Scene scene)
    {
        var post = scene.Add.Image(0, 0, "post").SetScale(ArtScale).SetDepth(Depths.Shadows).SetLighting();
        return (post, scene.Lights.AddShadow(new Circle(Vector2.Zero, PostRadius), post));
    }

    private static (Container, Image, Light) MakeLamp(Scene scene)
    {
        var iron = new Image(scene, -8, 0, "lamp").SetOrigin(0, 0.5f).SetScale(ArtScale).SetLighting();
        var bulb = new Image(scene, Arm, 0, "bulb").SetScale(ArtScale);
        var pole = scene.Add.Container(0, 0, iron, bulb).SetDepth(Depths.Treetops);
        var light = scene.Lights.AddLight(Arm, 0, 400, 0xffb45e, z: 85);
        light.FollowTarget = pole;
        light.ShadowSoftness = 7;
        return (pole, bulb, light);
    }
}
