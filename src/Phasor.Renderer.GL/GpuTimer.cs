using Silk.NET.OpenGL;

namespace Phasor.Renderer.GL;

/// <summary>Times frames with a ring of queries, whose results are read frames later so that nothing waits for the GPU.</summary>
internal sealed class GpuTimer(Silk.NET.OpenGL.GL gl)
{
    private readonly uint[] _queries = [gl.GenQuery(), gl.GenQuery(), gl.GenQuery(), gl.GenQuery()];
    private long _begun, _read;
    private bool _isRunning;
    private double? _latest;

    public double? Mark(bool isStart)
    {
        if (_isRunning)
            gl.EndQuery(QueryTarget.TimeElapsed);
        for (; _read < _begun && gl.GetQueryObject(QueryAt(_read), QueryObjectParameterName.ResultAvailable) != 0; _read++)
        {
            gl.GetQueryObject(QueryAt(_read), QueryObjectParameterName.Result, out ulong nanoseconds);
            _latest = nanoseconds / 1e6;
        }

        _isRunning = isStart && _begun - _read < _queries.Length;
        if (_isRunning)
            gl.BeginQuery(QueryTarget.TimeElapsed, QueryAt(_begun++));
        return _latest;
    }

    private uint QueryAt(long frame) => _queries[frame % _queries.Length];
}
