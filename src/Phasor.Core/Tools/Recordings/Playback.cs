using System.Runtime.InteropServices;
using Phasor.Platform;

namespace Phasor;

/// <summary>Gives a game the frames and the answers of a recording, and notes where it first differs.</summary>
internal sealed class Playback(Game game, RecordReader records, Action<long, string?> diverged) : FrameJournal
{
    private const int SparseInterval = 8;

    private readonly List<PlatformEvent> _events = [];
    private string[] _languages = [""];
    private int _usualAnswers;
    private bool _isInStep;
    private bool _hasDiverged, _hasBooted;
    private StateDetails? _details;

    public long Frames { get; private set; }

    public Replay? Replay { get; set; }

    /// <summary>Whether most frames' checksums are taken on trust, which is quicker, and notes a divergence a few frames late.</summary>
    public bool ChecksSparsely { get; set; }

    /// <summary>What records the replay, if anything.</summary>
    public Recorder? Next { get; set; }

    public bool IsTakenOver { get; private set; }

    // A recording of version 1 also has the keys and clicks that were meant for the inspector.
    public override bool HasFilteredEvents => Replay!.Info.IsExact;

    /// <summary>Whether what comes next are the answers that the game's start was given.</summary>
    public bool AwaitsBoot => !game.HasBooted && !records.IsFrame && records.Kind != RecordKind.End;

    /// <summary>Whether a frame is still to come. It looks past the last answers, which a game that has diverged may not ask for.</summary>
    public bool HasFrame
    {
        get
        {
            if (AwaitsBoot)
                return true;

            while (!records.IsFrame && records.Kind != RecordKind.End)
                SkipUnasked();
            return records.IsFrame;
        }
    }

    public void BootIfAwaited()
    {
        if (AwaitsBoot)
            game.Boot();
    }

    public void Step()
    {
        _events.Clear();
        _events.AddRange(records.Events);
        double delta = records.Delta;
        _isInStep = true;
        Frames++;
        Advance();
        try
        {
            game.Step(delta, CollectionsMarshal.AsSpan(_events));
        }
        finally
        {
            _isInStep = false;
        }
    }

    /// <summary>Reads up to the first record that the game asks for.</summary>
    public void Open()
    {
        records.Advance();
        if (records.Kind != RecordKind.Languages)
            return;

        if (records.Texts.Length > 0)
            _languages = records.Texts;
        records.Advance();
    }

    // Whatever this machine and its command line say, the game starts in the language that it was recorded in.
    public override void Boot()
    {
        if (!_hasBooted)
            game.Assets.Languages.Set(LanguageTag.Normalize(_languages[0]), LanguageTag.KeepValid(_languages[1..]));
        _hasBooted = true;
        Next?.Boot();
    }

    public override void BeginFrame(double delta, ReadOnlySpan<PlatformEvent> events)
    {
        if (!_isInStep)
            throw new InvalidOperationException("This game plays a recording, so its frames come from Replay.Step.");

        Boot();
        Next?.BeginFrame(delta, events);
    }

    public override void EndFrame()
    {
        bool isTrusted = ChecksSparsely && !_hasDiverged && records.Kind == RecordKind.Checksum && Frames % SparseInterval != 0;
        ushort checksum = isTrusted ? (ushort)records.Number : StateChecksum.Of(game);
        Next?.EndFrame(checksum);
        while (records.Kind >= RecordKind.Arrival)
            SkipUnasked();
        if (records.Kind == RecordKind.Details)
        {
            if (!_hasDiverged && (_details ??= new(game)).FindDifference(records.File!) is { } difference)
                NoteDivergence(difference);
            Advance();
        }

        // A frame that the game crashed in has no checksum.
        if (records.Kind != RecordKind.Checksum)
            return;
        if (records.Number != checksum)
            NoteDivergence();
        Advance();
    }

    public override bool Arrives(bool isReady)
    {
        // A game that has gone its own way may ask for files that the recording never had.
        bool isRecorded = IsAnswer(RecordKind.Arrival);
        if (isRecorded)
            Advance();
        return Next?.Arrives(isRecorded || _hasDiverged) ?? (isRecorded || _hasDiverged);
    }

    public void TakeOver()
    {
        IsTakenOver = true;
        records.Close();
        game.Journal = Next;
    }

    public override void Close()
    {
        records.Close();
        Next?.Close();
    }

    /// <summary>Whether the next record is of a kind and answers this question. If the question failed then, it fails now.</summary>
    public bool IsAnswer(RecordKind? kind)
    {
        if (!game.IsBusy)
            return false;

        bool isDue = records.Kind >= RecordKind.Arrival && records.Number == _usualAnswers;
        if (isDue && records.Kind == RecordKind.Failure && kind != RecordKind.Arrival)
        {
            string message = records.Texts[0];
            Advance();
            throw new IOException(message);
        }

        _usualAnswers++;
        return isDue && records.Kind == kind;
    }

    /// <summary>Goes on to the next record.</summary>
    public void Advance()
    {
        _usualAnswers = 0;
        records.Advance();
    }

    private void SkipUnasked()
    {
        if (_isInStep)
            NoteDivergence();
        Advance();
    }

    private void NoteDivergence(string? difference = null)
    {
        if (_hasDiverged)
            return;

        _hasDiverged = true;
        diverged(Frames, difference);
    }
}
