using Phasor.Platform;

namespace Phasor;

/// <summary>Gives a game the answers of a recording. What the game saves goes no further than here.</summary>
internal sealed class Playback(Game game, RecordReader records) : Journal
{
    private readonly MemoryStorage _files = new();
    private int _usualAnswers;
    private bool _isInStep;

    public long Frames { get; private set; }

    public long? DivergedAt { get; private set; }

    /// <summary>Whether a frame is still to come. It looks past the last answers, which a game that has diverged may not ask for.</summary>
    public bool HasFrame
    {
        get
        {
            while (!records.IsFrame && records.Kind != RecordKind.End)
                Take(isAsked: false);
            return records.IsFrame;
        }
    }

    public void Step(List<PlatformEvent> scratch)
    {
        scratch.Clear();
        scratch.AddRange(records.Events);
        double delta = records.Delta;
        _isInStep = true;
        Frames = Frames + 1;
        Take();
        try
        {
            game.Step(delta, System.Runtime.InteropServices.CollectionsMarshal.AsSpan(scratch));
        }
        finally
        {
            _isInStep = false;
        }
    }

    public override void BeginFrame(double delta, ReadOnlySpan<PlatformEvent> events)
    {
        if (!_isInStep)
            throw new InvalidOperationException("This game plays a recording, so its frames come from Replay.Step.");
    }

    public override void EndFrame()
    {
        while (records.Kind >= RecordKind.Arrival)
            Take(isAsked: false);

        // A frame that the game crashed in has no checksum.
        if (records.Kind != RecordKind.Checksum)
            return;
        if (records.Number != StateChecksum.Of(game))
            DivergedAt ??= Frames;
        Take();
    }

    public override bool Arrives(bool isReady) => IsAnswer(RecordKind.Arrival) && Take();

    public override byte[]? Read(string name)
    {
        if (!IsAnswer(RecordKind.File))
            return _files.Read(name);

        if (records.File is { } file)
            _files.Write(name, file);
        else
            _files.Delete(name);
        Take();
        return _files.Read(name);
    }

    public override void Write(string name, ReadOnlySpan<byte> contents)
    {
        if (SaveFile.IsBackup(name))
            return;
        IsAnswer(null);
        _files.Write(name, contents);
    }

    public override void Delete(string name)
    {
        if (SaveFile.IsBackup(name))
            return;
        IsAnswer(null);
        _files.Delete(name);
    }

    public override IEnumerable<string> List() =>
        IsAnswer(RecordKind.Listing) && records.Texts is var names && Take() ? names : _files.List();

    public override void Close() => records.Close();

    /// <summary>Whether the next record is of a kind and answers this question. If the question failed then, it fails now.</summary>
    private bool IsAnswer(RecordKind? kind)
    {
        if (!game.IsBusy)
            return false;

        bool isDue = records.Kind >= RecordKind.Arrival && records.Number == _usualAnswers;
        if (isDue && records.Kind == RecordKind.Failure && kind != RecordKind.Arrival && records.Texts[0] is var message && Take())
            throw new IOException(message);
        _usualAnswers++;
        return isDue && records.Kind == kind;
    }

    private bool Take(bool isAsked = true)
    {
        if (!isAsked && _isInStep)
            DivergedAt ??= Frames;
        _usualAnswers = 0;
        records.Advance();
        return true;
    }
}
