using Phasor;

namespace Racer;

/// <summary>All the cars of a race: the player's, and three rivals that start ahead of it.</summary>
public sealed class Field
{
    public const float GridSpacing = 60;

    // From the back of the grid to the front.
    private static readonly (Color Paint, float Pace, float Line)[] Drivers =
        [(0xf2f4f8, 0.88f, 52), (0x3d9bff, 0.92f, -52), (0xff4438, 0.96f, 52)];

    private readonly Track _track;
    private readonly Entrant[] _entrants;
    private readonly Rival[] _rivals = new Rival[Drivers.Length];
    private readonly CarView[] _views = new CarView[Drivers.Length + 1];

    public Field(Scene scene, Track track)
    {
        _track = track;
        RivalArt.Paint(scene);
        _views[0] = scene.Add.Existing(new CarView(scene));
        Player = new Entrant(_views[0].Car, track.Start);
        for (int i = 0; i < Drivers.Length; i++)
        {
            var (paint, pace, line) = Drivers[i];
            _views[i + 1] = scene.Add.Existing(new CarView(scene, paint));
            _rivals[i] = new Rival(new Entrant(_views[i + 1].Car, track.Start.Ahead((i + 1) * GridSpacing), line), pace, line);
        }

        _entrants = [Player, .. _rivals.Select(rival => rival.Entrant)];
    }

    public Entrant Player { get; }

    public IReadOnlyList<Rival> Rivals => _rivals;

    /// <summary>The player's is the first.</summary>
    public ReadOnlySpan<Entrant> Entrants => _entrants;

    /// <summary>The player's is the first.</summary>
    public IReadOnlyList<CarView> Views => _views;

    /// <summary>The player's place, from 1.</summary>
    public int Place
    {
        get
        {
            int place = 1;
            foreach (var rival in _rivals)
                place += rival.Entrant.LeadOver(Player) > 0 ? 1 : 0;
            return place;
        }
    }

    public void DriveRivals(float seconds)
    {
        foreach (var rival in _rivals)
            rival.Drive(Player, _entrants, seconds);
    }

    public void LocateRivals()
    {
        foreach (var rival in _rivals)
        {
            rival.Entrant.Locate(_track.PieceAt(rival.Entrant.Car.Position));
            rival.Recover(_track, Player, _entrants);
        }
    }
}
