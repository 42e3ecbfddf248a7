namespace Svd.Tests;

public class EdgePinTests
{
    private enum Line
    {
        Shared = 23,
    }

    public static TheoryData<string> Chips => ["F103", "F405", "H533", "H755", "H755 M4"];

    [Theory]
    [MemberData(nameof(Chips))]
    public void An_edge_at_any_moment_ends_the_wait_unless_it_came_before_it(string name) =>
        Moments.Each(least: 16, moment =>
        {
            using var board = new Board(name);
            bool wasArmed = false;

            var status = moment.Run(
                board.Chip,
                () => board.B6.WaitAsync(Edge.Rising),
                () =>
                {
                    wasArmed = board.IsArmed;
                    board.PortB.Drive(6, true);
                },
                () =>
                {
                    Assert.False(wasArmed, "The edge was lost.");
                    board.PortB.Drive(6, false);
                    board.PortB.Drive(6, true);
                }
            );

            Assert.Equal((Status.Ok, true, false), (status, board.B6.Read(), board.IsArmed));
        });

    [Theory]
    [MemberData(nameof(Chips))]
    public void A_level_that_comes_at_any_moment_ends_the_wait_for_it(string name) => Moments.Each(least: 16, moment =>
        {
            using var board = new Board(name);

            var status = moment.Run(
                board.Chip,
                () => board.B6.WaitForLevelAsync(high: true),
                () => board.PortB.Drive(6, true),
                () =>
                {
                    Assert.False(moment.HasCome, "The level was missed.");
                    board.PortB.Drive(6, true);
                }
            );

            Assert.Equal((Status.Ok, false), (status, board.IsArmed));
            moment.Thread.AssertWaits(board.B6.WaitForLevelAsync(high: false));
        });

    [Theory]
    [MemberData(nameof(Chips))]
    public void A_wait_that_is_cancelled_at_any_moment_frees_its_line(string name) => Moments.Each(least: 16, moment =>
        {
            using var board = new Board(name);
            bool hasRisen = false;

            var status = moment.Run(
                board.Chip,
                () => board.B6.WaitAsync(Edge.Rising, null, moment.Token),
                moment.Cancel,
                () =>
                {
                    Assert.False(moment.HasCome, "The cancellation was lost.");
                    board.PortB.Drive(6, hasRisen = true);
                }
            );

            Assert.Equal((hasRisen ? Status.Ok : Status.Cancelled, false), (status, board.IsArmed));
            var other = board.A6.WaitAsync(Edge.Any);
            moment.Thread.AssertWaits(other);
            board.PortA.Drive(6, true);
            Assert.Equal(Status.Ok, moment.Thread.Finish(other));
        });

    [Theory]
    [MemberData(nameof(Chips))]
    public void Only_the_edge_and_the_port_asked_for_count(string name)
    {
        using var thread = new OneThread();
        using var board = new Board(name);
        var wait = board.B6.WaitAsync(Edge.Falling, TimeSpan.FromSeconds(1), default);

        Assert.Equal(Status.Busy, thread.Finish(board.A6.WaitAsync(Edge.Rising, null, default)));
        board.PortA.Drive(6, true);
        board.PortA.Drive(6, false);
        board.PortB.Drive(6, true);
        thread.AssertWaits(wait);
        board.PortB.Drive(6, false);
        Assert.Equal(Status.Ok, thread.Finish(wait));

        wait = board.B6.WaitAsync(Edge.Falling, TimeSpan.FromSeconds(1), default);
        thread.AssertWaits(wait);
        board.Chip.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal(Status.Timeout, thread.Finish(wait));
        Assert.Equal(Status.InvalidArgument, thread.Finish(board.B6.WaitAsync((Edge)3, null, default)));
    }

    [Fact]
    public void A_handler_can_take_the_edge_for_the_wait()
    {
        using var thread = new OneThread();
        using var board = new Board("F405");
        board.Chip.OnInterrupt(Line.Shared, () =>
        {
            board.A6.OnInterrupt();
            board.B6.OnInterrupt();
        });
        var wait = board.B6.WaitAsync(Edge.Any, null, default);

        board.PortB.Drive(6, true);

        Assert.Equal(Status.Ok, thread.Finish(wait));
    }

    /// <summary>A chip with PA6 and PB6, which share a line.</summary>
    private sealed class Board : IDisposable
    {
        private readonly nuint _mask;

        public Board(string name)
        {
            ExtiModel exti;
            switch (name)
            {
                case "F103":
                    Chip = Simulator.Attach(F103.Device.Map);
                    (PortA, PortB) = (new(Chip, F103.Peripherals.GPIOA), new(Chip, F103.Peripherals.GPIOB));
                    (exti, _mask) = (new(Chip, F103.Peripherals.EXTI, F103.Peripherals.AFIO), 0x4001_0400);
                    A6 = EdgePin.Open(
                        F103.Pins.PA6,
                        Pull.None,
                        F103.Peripherals.EXTI,
                        F103.Wiring.AFIO.Unit,
                        Line.Shared
                    );
                    B6 = EdgePin.Open(
                        F103.Pins.PB6,
                        Pull.None,
                        F103.Peripherals.EXTI,
                        F103.Wiring.AFIO.Unit,
                        Line.Shared
                    );
                    break;
                case "F405":
                    Chip = Simulator.Attach(F405.Device.Map);
                    (PortA, PortB) = (new(Chip, F405.Peripherals.GPIOA), new(Chip, F405.Peripherals.GPIOB));
                    (exti, _mask) = (new(Chip, F405.Peripherals.EXTI, F405.Peripherals.SYSCFG), 0x4001_3C00);
                    A6 = EdgePin.Open(
                        F405.Pins.PA6,
                        Pull.None,
                        F405.Peripherals.EXTI,
                        F405.Wiring.SYSCFG.Unit,
                        Line.Shared
                    );
                    B6 = EdgePin.Open(
                        F405.Pins.PB6,
                        Pull.None,
                        F405.Peripherals.EXTI,
                        F405.Wiring.SYSCFG.Unit,
                        Line.Shared
                    );
                    break;
                case "H533":
                    Chip = Simulator.Attach(H533.Device.Map);
                    (PortA, PortB) = (new(Chip, H533.Peripherals.GPIOA), new(Chip, H533.Peripherals.GPIOB));
                    (exti, _mask) = (new(Chip, H533.Peripherals.EXTI), 0x4402_2080);
                    A6 = EdgePin.Open(H533.Pins.PA6, Pull.None, H533.Peripherals.EXTI, Line.Shared);
                    B6 = EdgePin.Open(H533.Pins.PB6, Pull.None, H533.Peripherals.EXTI, Line.Shared);
                    break;
                default:
                    int core = name == "H755" ? 0 : 1;
                    Chip = Simulator.Attach(core == 0 ? H755.Device.Map : H755M4.Device.Map);
                    (PortA, PortB) = (new(Chip, H755.Peripherals.GPIOA), new(Chip, H755.Peripherals.GPIOB));
                    exti = new(Chip, H755.Peripherals.EXTI, H755.Peripherals.SYSCFG, core);
                    _mask = core == 0 ? 0x5800_0080u : 0x5800_00C0;
                    A6 = EdgePin.Open(
                        H755.Pins.PA6,
                        Pull.None,
                        H755.Peripherals.EXTI,
                        H755.Wiring.SYSCFG.Unit,
                        Line.Shared
                    );
                    B6 = EdgePin.Open(
                        H755.Pins.PB6,
                        Pull.None,
                        H755.Peripherals.EXTI,
                        H755.Wiring.SYSCFG.Unit,
                        Line.Shared
                    );
                    break;
            }

            exti.Watch(PortA);
            exti.Watch(PortB);
            exti.ConnectInterrupt(Line.Shared, 5, 6, 7);
        }

        public Simulator Chip { get; }

        public GpioModel PortA { get; }

        public GpioModel PortB { get; }

        public EdgePin A6 { get; }

        public EdgePin B6 { get; }

        public bool IsArmed => (Chip.Peek(new RawRegister<uint>(_mask, 0)) & (1 << 6)) != 0;

        public void Dispose() => Chip.Dispose();
    }
}
