using Phasor;

namespace Racer;

/// <summary>Shows each piece of the track as one image, turned about its centre. The images are used again and again.</summary>
public sealed class RoadView
{
    private readonly Track _track;
    private readonly Image[] _images = new Image[Track.MostPieces];

    public RoadView(Scene scene, Track track)
    {
        _track = track;
        for (int i = 0; i < _images.Length; i++)
            _images[i] = scene.Add.Image(0, 0, PieceKind.All[0].Name).SetDepth(Depths.Road);
        Refresh();
    }

    public void Refresh()
    {
        for (int i = 0; i < _images.Length; i++)
        {
            _images[i].Visible = i < _track.Pieces.Count;
            if (!_images[i].Visible)
                continue;

            var piece = _track.Pieces[i];
            _images[i].SetTexture(piece.Placement.Kind.Name).SetRotation(piece.Placement.Rotation).Position = piece.Cell.Center;
        }
    }
}
