using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Svd;

/// <summary>Chooses the bus that register accesses go to.</summary>
public static class Bus
{
    private static readonly AsyncLocal<Scope?> s_scope = new(change => s_scopeOfThread = change.CurrentValue);
    private static readonly object s_processGate = new();
    private static volatile Scope? s_process;
    private static int s_openScopes;

    // Follows s_scope, whose look-up would take a third of a simulated access.
    [ThreadStatic]
    private static Scope? s_scopeOfThread;

    /// <summary>The chip of firmware that runs on this machine. It gets the accesses where no bus is chosen.</summary>
    internal static Lazy<IBus>? Fallback { get; set; }

    internal static IBus? CurrentOrNull => (s_scope.Value ?? s_process) is { } scope ? scope.Bus : FallbackBus();

    /// <summary>
    /// Sends accesses to <paramref name="bus"/> until the result is disposed. The choice flows with the async context.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The program was built with <c>SvdAccess=Direct</c>, which bypasses every bus.
    /// </exception>
    public static IDisposable Use(IBus bus)
    {
        CheckUsable(bus);
        Interlocked.Increment(ref s_openScopes);
        return s_scope.Value = new Scope(bus, s_scope.Value, isForProcess: false);
    }

    /// <summary>
    /// Sends the accesses of every thread to <paramref name="bus"/> until the result is disposed, except where
    /// <see cref="Use"/> has chosen another.
    /// </summary>
    /// <inheritdoc cref="Use" path="/exception"/>
    public static IDisposable UseForProcess(IBus bus)
    {
        CheckUsable(bus);
        lock (s_processGate)
        {
            return s_process = new Scope(bus, s_process, isForProcess: true);
        }
    }

    /// <summary>The buses that this context has chosen, the latest first.</summary>
    internal static IEnumerable<IBus> OfContext() => Chain(s_scope.Value);

    /// <summary>The buses of the whole process, the latest first.</summary>
    internal static IEnumerable<IBus> OfProcess() => Chain(s_process);

    internal static ulong Read(nuint address, int bytes) => Current(address).Read(address, bytes);

    internal static void Write(nuint address, int bytes, ulong value) => Current(address).Write(address, bytes, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static IBus Current(nuint address) => (s_scopeOfThread ?? s_process)?.Bus ?? Unchosen(address);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static IBus Unchosen(nuint address) => CurrentOrNull ?? ThrowNoBus(address);

    /// <summary>A program that has only used a bus of its own should hear that this does not reach here.</summary>
    private static IBus? FallbackBus() =>
        Fallback is { } chip && (chip.IsValueCreated || Volatile.Read(ref s_openScopes) == 0) ? chip.Value : null;

    private static IEnumerable<IBus> Chain(Scope? latest)
    {
        for (Scope? scope = latest; scope is not null; scope = scope.Outer)
        {
            if (scope.Bus is { } bus)
            {
                yield return bus;
            }
        }
    }

    private static void CheckUsable(IBus bus)
    {
        ArgumentNullException.ThrowIfNull(bus);
        if (AccessMode.IsDirect)
        {
            throw new InvalidOperationException(
                "This program is built with SvdAccess=Direct, so register accesses go to memory and never to a bus. "
                    + "Set SvdAccess to Bus."
            );
        }
    }

    [DoesNotReturn]
    private static IBus ThrowNoBus(nuint address)
    {
        const string ended = "This code outlived the scope that chose its bus. Await it before that scope is disposed.";
        const string elsewhere =
            "A bus was chosen in another async context, such as a test fixture, an async method that has returned, "
            + "or the code before a web host, and does not reach here. Choose it for all threads with "
            + "'Simulator.AttachToProcess(Device.Map)' or 'Bus.UseForProcess(myBus)', or here with 'Bus.Use(myBus)'.";
        const string never =
            "Start with 'using var chip = Simulator.Attach(Device.Map);' or 'using var scope = Bus.Use(myBus);', "
            + "or set SvdAccess to Direct for plain loads and stores.";
        string advice =
            s_scope.Value is not null ? ended
            : Volatile.Read(ref s_openScopes) > 0 ? elsewhere
            : never;
        throw new InvalidOperationException($"No bus is in use for the register at 0x{address:X8}. {advice}");
    }

    private sealed class Scope(IBus bus, Scope? outer, bool isForProcess) : IDisposable
    {
        private IBus? _bus = bus;

        // Null once disposed: a task that outlives its scope must fail, not fall through to an outer bus.
        public IBus? Bus => _bus;

        public Scope? Outer { get; } = outer;

        public void Dispose()
        {
            if (isForProcess)
            {
                lock (s_processGate)
                {
                    _bus = null;
                    s_process = FirstOpen(s_process);
                }

                return;
            }

            if (Interlocked.Exchange(ref _bus, null) is not null)
            {
                Interlocked.Decrement(ref s_openScopes);
            }

            s_scope.Value = FirstOpen(s_scope.Value);
        }

        private static Scope? FirstOpen(Scope? scope)
        {
            while (scope is { Bus: null })
            {
                scope = scope.Outer;
            }

            return scope;
        }
    }
}
