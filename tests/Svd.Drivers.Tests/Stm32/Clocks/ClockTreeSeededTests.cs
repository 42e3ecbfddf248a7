using CsCheck;

namespace Svd.Tests.Stm32;

public sealed class ClockTreeSeededTests
{
    private const uint MHz = 1_000_000;

    [Theory]
    [MemberData(nameof(ClockBench.Chips), MemberType = typeof(ClockBench))]
    public void A_plan_keeps_the_limits_and_a_refusal_has_no_solution(ClockChip chip)
    {
        (int solved, int refused) = (0, 0);
        Seeded.Check(Boards(chip).SelectMany(board => Requests(chip, board)), 1500, request =>
        {
            ClockFacts facts = new(chip, request.SupplyMillivolts);
            ClockStatus status = ClockTree.Solve(chip, request, out ClockPlan plan);
            Assert.True(facts.HasSolution(request) == (status == ClockStatus.Ok), $"{status}: {Describe(request)}");
            if (status != ClockStatus.Ok)
            {
                refused++;
                return;
            }

            solved++;
            var most = facts.Limits(plan.VoltageScale, plan.OverDrive);
            ClockRates rates = plan.Rates;
            Assert.True(plan.PllM == 0 || facts.AllowsPll(request, plan.PllM, plan.PllN, plan.PllP), Describe(request));
            Assert.InRange(rates.System, 1, most.System * MHz);
            Assert.InRange(rates.Ahb, 1, most.Ahb * MHz);
            Assert.InRange(rates.Apb1, 1, most.Apb1 * MHz);
            Assert.InRange(Math.Max(rates.Apb2, Math.Max(rates.Apb3, rates.Apb4)), 1, most.Apb * MHz);
            Assert.InRange(rates.PllQ, 0u, 48 * MHz);
        });
        Assert.True(solved > 150 && refused > 150, $"{solved} solved, {refused} refused");
    }

    // The model checks the limits after each write, and works the frequencies out from the registers by itself.
    [Theory]
    [MemberData(nameof(ClockBench.Chips), MemberType = typeof(ClockBench))]
    public void Any_change_stays_within_the_limits_and_ends_at_the_asked_frequencies(ClockChip chip)
    {
        int changes = 0;
        Seeded.Check(
            Boards(chip).SelectMany(board => Requests(chip, board).Array[60].Select(all => (board, all))),
            12,
            run =>
            {
                using ClockBench bench = new(chip, run.board.External, run.board.Supply);
                foreach (ClockRequest request in run.all)
                {
                    if (ClockTree.Solve(chip, request, out ClockPlan plan) != ClockStatus.Ok)
                    {
                        continue;
                    }

                    changes++;
                    Assert.Equal(ClockStatus.Ok, bench.Start(request, out ClockRates clocks));
                    Assert.Equal((request.Core, request.Core), (bench.Model.CoreFrequency, bench.Chip.TimerFrequency));
                    IReadOnlyList<uint> buses = bench.Model.BusFrequencies;
                    Assert.Equal(buses, Buses(plan.Rates));
                    Assert.Equal(buses, Buses(clocks));
                    uint[] asked = [request.Ahb, request.Apb1, request.Apb2, request.Apb3, request.Apb4];
                    Assert.All(asked.Zip(buses), bus => Assert.True(bus.First == 0 || bus.First == bus.Second));
                    Assert.Equal(bench.Model.UsbFrequency, clocks.Usb);
                    Assert.True(request.Usb == UsbClock.None || clocks.Usb == 48 * MHz, Describe(request));
                    Assert.Equal((plan.WaitStates, plan.WaitStates), bench.Model.WaitStates);
                }
            }
        );
        Assert.True(changes > 30, $"{changes} changes");

        static IEnumerable<uint> Buses(ClockRates rates) =>
            new[] { rates.Ahb, rates.Apb1, rates.Apb2, rates.Apb3, rates.Apb4 }.Where(rate => rate != 0);
    }

    private static string Describe(ClockRequest request) =>
        $"{request.Source.Frequency} to {request.Core} ({request.Ahb}, {request.Apb1}, {request.Apb2}, "
        + $"{request.Apb3}, {request.Apb4}), USB {request.Usb}, {request.SupplyMillivolts} mV";

    private static Gen<(uint External, uint Supply)> Boards(ClockChip chip)
    {
        uint most = chip == ClockChip.STM32F103 ? 16u : 26;
        return Gen.Select(
            Gen.OneOf(
                Gen.UInt[4, most].Select(whole => whole * MHz),
                Gen.OneOfConst(8 * MHz, 12_288_000u, 14_745_600u)
            ),
            Gen.OneOfConst(2000u, 2099u, 2100u, 2400u, 2699u, 2700u, 3300u, 3600u)
        );
    }

    private static Gen<ClockRequest> Requests(ClockChip chip, (uint External, uint Supply) board)
    {
        uint top = (uint)new ClockFacts(chip, 3300).Fastest.System;
        Gen<uint> cores = Gen.OneOf(
            Gen.UInt[1, top + 4].Select(whole => whole * MHz),
            Gen.UInt[top - 16, top + 1].Select(whole => whole * MHz),
            Gen.UInt[1, top / 12].Select(dozens => dozens * 12 * MHz),
            Gen.Select(Gen.UInt[1, 24], Gen.Int[0, 5], (times, shift) => (board.External * times) >> shift)
        );
        Gen<uint> dividers = Gen.Frequency((12, Gen.Const(0u)), (4, Gen.OneOfConst(1u, 2u, 3u, 4u, 8u, 16u, 32u)));
        return Gen.Select(
            Gen.OneOfConst(
                ClockSource.Internal,
                ClockSource.Crystal(board.External),
                ClockSource.Bypass(board.External)
            ),
            cores,
            dividers.Array[5],
            Gen.OneOfConst(UsbClock.None, UsbClock.None, UsbClock.None, UsbClock.Pll, UsbClock.Pll, UsbClock.Hsi48),
            (source, core, by, usb) =>
                new ClockRequest(source, core)
                {
                    Ahb = by[0] == 0 ? 0 : core / by[0],
                    Apb1 = by[1] == 0 ? 0 : core / by[1],
                    Apb2 = by[2] == 0 ? 0 : core / by[2],
                    Apb3 = by[3] == 0 || chip < ClockChip.STM32H533 ? 0 : core / by[3],
                    Apb4 = by[4] == 0 || chip < ClockChip.STM32H755 ? 0 : core / by[4],
                    Usb = usb,
                    SupplyMillivolts = board.Supply,
                }
        );
    }
}
