namespace Svd.Simulation;

/// <summary>The hooks of one register. An access that they make to that register does not run them again.</summary>
internal sealed class Hooks
{
    private bool _running;

    public Action<ulong>? Read { get; set; }

    public Action<ulong>? Write { get; set; }

    public void RunRead() => Run(Read, 0);

    public void RunWrite(ulong value) => Run(Write, value);

    private void Run(Action<ulong>? hook, ulong value)
    {
        if (hook is null || _running)
        {
            return;
        }

        _running = true;
        try
        {
            hook(value);
        }
        finally
        {
            _running = false;
        }
    }
}
