namespace Svd.Stm32.Drivers;

/// <summary>
/// An STM32H533's public-key accelerator. Numbers are unsigned and big-endian. Each operation checks its operands
/// first, and wipes the accelerator's RAM before it returns.
/// </summary>
public readonly partial struct PublicKeyAccelerator
{
    private readonly PkaEngine _engine;

    private PublicKeyAccelerator(PkaEngine engine) => _engine = engine;

    private PkaSteps Steps => new(_engine);

    /// <summary>
    /// Starts the accelerator, and the random number generator and its 48 MHz oscillator, which the accelerator needs.
    /// </summary>
    /// <param name="unit"><c>Wiring.PKA.Unit</c>.</param>
    /// <param name="random"><c>Wiring.RNG.Unit</c>.</param>
    /// <param name="rcc"><c>RCC</c>.</param>
    /// <param name="accelerator">The driver.</param>
    /// <param name="polls">How long one operation may take, in status reads.</param>
    public static Status Open<TUnit, TRandom>(
        Unit<TUnit, PkaV1a.Block> unit,
        Unit<TRandom, RngV3.Block> random,
        RccH5.Block rcc,
        out PublicKeyAccelerator accelerator,
        uint polls = 1_000_000_000
    )
        where TUnit : struct
        where TRandom : struct
    {
        accelerator = default;
        using (Firmware.CriticalSection.Enter())
        {
            rcc.CR.Modify(new() { HSI48ON = true });
        }

        for (int poll = 0; !rcc.CR.Read().HSI48RDY; poll++)
        {
            if (poll == PkaEngine.PollsToStart)
            {
                return Status.Timeout;
            }
        }

        Clocks.Enable(random.Clock);
        random.Registers.CR.Modify(new() { RNGEN = true });
        Clocks.Restart(unit.Clock);
        PkaEngine engine = new(unit.Registers, polls);
        Status status = engine.Enable();
        accelerator = status == Status.Ok ? new(engine) : default;
        return status;
    }

    /// <summary>
    /// Raises a value to a power. This mode has no protection against side channels, so it suits public exponents.
    /// </summary>
    /// <param name="value">Below the modulus.</param>
    /// <param name="exponent">Above 0, and no longer than the modulus.</param>
    /// <param name="modulus">Odd, and of up to 4,160 bits.</param>
    /// <param name="result">As long as the modulus.</param>
    public Status ModPow(
        ReadOnlySpan<byte> value,
        ReadOnlySpan<byte> exponent,
        ReadOnlySpan<byte> modulus,
        Span<byte> result
    ) =>
        Steps.PutPower(value, exponent, modulus, result.Length) is not Status.Ok and var refusal
            ? refusal
            : Steps.GetPower(_engine.Run(PkaMode.ModularExponentiation), modulus, result);

    /// <summary>
    /// RSA's private operation by the Chinese remainder theorem. The key's parts are those of <c>RSAParameters</c>.
    /// </summary>
    /// <param name="value">Below <c>p × q</c>, and as long as both together.</param>
    /// <param name="p">The first prime, of up to 2,080 bits.</param>
    /// <param name="q">The second prime, as long as the first.</param>
    /// <param name="dp">The private exponent modulo <c>p - 1</c>.</param>
    /// <param name="dq">The private exponent modulo <c>q - 1</c>.</param>
    /// <param name="inverseQ">The inverse of <c>q</c> modulo <c>p</c>.</param>
    /// <param name="result">As long as the value.</param>
    public Status RsaCrt(
        ReadOnlySpan<byte> value,
        ReadOnlySpan<byte> p,
        ReadOnlySpan<byte> q,
        ReadOnlySpan<byte> dp,
        ReadOnlySpan<byte> dq,
        ReadOnlySpan<byte> inverseQ,
        Span<byte> result
    ) =>
        Steps.PutCrt(value, p, q, dp, dq, inverseQ, result.Length) is not Status.Ok and var refusal
            ? refusal
            : Steps.GetCrt(_engine.Run(PkaMode.RsaCrt), result);

    /// <summary>The same accelerator, with operations that sleep until its interrupt.</summary>
    /// <param name="interrupt"><c>Wiring.PKA.Interrupts.GLOBAL</c>.</param>
    public AsyncPublicKeyAccelerator ToAsync<TInterrupt>(TInterrupt interrupt)
        where TInterrupt : unmanaged, Enum => new(_engine, InterruptSignal.Of(interrupt));
}
