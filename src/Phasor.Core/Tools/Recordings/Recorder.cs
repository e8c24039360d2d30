using System.Diagnostics.CodeAnalysis;
using Phasor.Platform;

namespace Phasor;

/// <summary>Writes a recording. Each record goes to the stream before the game acts on it, so even a killed game leaves them all.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The game closes its journal when it is disposed of.")]
internal sealed class Recorder : FrameJournal
{
    private readonly Game _game;
    private readonly string _name;
    private readonly Stream _output;
    private readonly MemoryStream _record = new();
    private readonly BinaryWriter _writer;
    private StateDetails? _details;
    private double _delta;
    private int _usualAnswers;
    private bool _isOpen = true;
    private bool _hasBooted;

    public Recorder(Game game, Stream output, string name, IEnumerable<string> arguments)
    {
        _game = game;
        _name = name;
        _output = output;
        _writer = new(_record);
        RecordingInfo.Of(game, arguments).Write(_writer);
        _record.WriteTo(output);
    }

    /// <summary>Whether the game is in a call from its host. What is asked between frames is not asked again in a replay.</summary>
    public bool IsInFrame => _game.IsBusy;

    public override void Boot()
    {
        var languages = _game.Assets.Languages;
        if (!_hasBooted && (languages.Chosen is not null || languages.System.Length > 0))
        {
            Begin(RecordKind.Languages);
            RecordingFormat.WriteTexts(_writer, [languages.Chosen ?? "", .. languages.System]);
            Finish();
        }

        _hasBooted = true;
    }

    public override void BeginFrame(double delta, ReadOnlySpan<PlatformEvent> events)
    {
        // A game that was not booted does so within its first frame.
        Boot();
        Begin(RecordKind.Frame | (delta != _delta ? RecordKind.NewDelta : 0) | (events.IsEmpty ? 0 : RecordKind.Events));
        if (delta != _delta)
            _writer.Write(delta);
        _delta = delta;
        if (!events.IsEmpty)
            _writer.Write7BitEncodedInt(events.Length);
        foreach (ref readonly var happened in events)
            RecordingFormat.Write(_writer, happened);
        Finish();
    }

    public override void EndFrame() => EndFrame(StateChecksum.Of(_game));

    public void EndFrame(ushort checksum)
    {
        if (_game.RecordsDetails)
        {
            Begin(RecordKind.Details);
            RecordingFormat.WriteBytes(_writer, (_details ??= new(_game)).Capture());
            Finish();
        }

        Begin(RecordKind.Checksum);
        _writer.Write(checksum);
        Finish();
    }

    public override bool Arrives(bool isReady)
    {
        Answer(isReady ? RecordKind.Arrival : null);
        return isReady;
    }

    public override void Close()
    {
        Begin(RecordKind.End);
        Finish();
        _isOpen = false;
        _output.Dispose();
    }

    /// <summary>Notes the answer to one question. The usual one, null, takes no record.</summary>
    public void Answer(RecordKind? kind, Action<BinaryWriter>? writeRest = null)
    {
        if (!IsInFrame)
            return;
        if (kind is null)
        {
            _usualAnswers++;
            return;
        }

        Begin(kind.Value);
        _writer.Write7BitEncodedInt(_usualAnswers);
        writeRest?.Invoke(_writer);
        Finish();
    }

    private void Begin(RecordKind kind)
    {
        _record.SetLength(0);
        _writer.Write((byte)kind);
    }

    private void Finish()
    {
        _usualAnswers = 0;
        try
        {
            if (_isOpen)
                _record.WriteTo(_output);
        }
        catch (Exception e) when (e is IOException or NotSupportedException or ObjectDisposedException)
        {
            // A full disk is no reason to end the player's game.
            _isOpen = false;
            _game.Warn($"The recording \"{_name}\" ends at frame {_game.Time.Frame}. {e.Message}");
        }
    }
}
