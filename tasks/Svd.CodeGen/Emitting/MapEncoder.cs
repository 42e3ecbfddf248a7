using System.Buffers;

namespace Svd.CodeGen;

/// <summary>
/// Encodes <c>Device.Map</c>. Compiled libraries carry it to later simulators, so a line's meaning never changes.
/// Earlier simulators skip the kinds of line that they do not know. Numbers are hex.
/// <code>
/// svdmap 1 device
/// O big                                                    the byte order; without it, little-endian
/// U name priority-bits timer-frequency plic clint          the processor, with 0 for what is unknown
/// E value name ...                                         an enum; they count from 1
/// B                                                        starts a block; they count from 0
/// R name offset count stride bytes access write read reset a register of that block
/// F name offset width access write read enum enum          a field of that register, with its read and write enums
/// A set clear toggle                                       that register's atomic aliases, as offsets from it
/// K mask key                                               the bits without which that register ignores a write
/// C name offset count stride block                         a cluster of that block
/// P name address count stride block                        a peripheral
/// G address bit address bit                                a reset bit, and the bit that reads 1 while that is 0
/// </code>
/// Access, write and read are the numbers of the model's enums. An array's name has <c>%s</c> for the index.
/// </summary>
internal sealed class MapEncoder(bool isBigEndian)
{
    private static readonly SearchValues<char> s_plain = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_[]%-"
    );

    private readonly List<string> _lines = [];
    private readonly Signatures _signatures = new(forMap: true);
    private readonly Dictionary<int, int> _blocks = [];
    private readonly Dictionary<string, int> _enums = [];

    public static List<string> Encode(DeviceModel device)
    {
        bool isBigEndian = device.Cpu is { IsBigEndian: true };
        MapEncoder encoder = new(isBigEndian);
        encoder._lines.Add($"svdmap 1 {Token(device.Name)}");
        if (isBigEndian)
        {
            encoder._lines.Add("O big");
        }

        (ulong plic, ulong clint) = (device.AddressOf("PLIC") ?? 0, device.AddressOf("CLINT") ?? 0);
        if (device.Cpu is not null || device.Interrupts.Count > 0 || (plic | clint) != 0)
        {
            string name = device.Cpu?.Name is { Length: > 0 } known ? Token(known) : "-";
            int priorityBits = device.Cpu?.PriorityBits ?? 0;
            encoder._lines.Add($"U {name} {priorityBits:X} {device.TimerFrequency ?? 0:X} {plic:X} {clint:X}");
        }

        foreach (Peripheral peripheral in device.Peripherals)
        {
            int block = encoder.BlockNumber(peripheral.Block);
            encoder._lines.AddRange(Places(peripheral, peripheral.BaseAddress).Select(place => $"P {place} {block:X}"));
        }

        encoder._lines.AddRange((device.Part?.Units ?? []).Select(GateLine).OfType<string>().Distinct());
        return encoder._lines;
    }

    private static string? GateLine(Unit unit) =>
        unit is { Reset: { } reset, ResetDone: { } done }
            ? $"G {reset.Address:X} {reset.Offset:X} {done.Address:X} {done.Offset:X}"
            : null;

    private static IEnumerable<string> WriteRules(Register register)
    {
        if (register.Aliases is var (set, clear, toggle))
        {
            yield return $"A {set:X} {clear:X} {toggle:X}";
        }

        if (IdleBits.OfKeys(register) is { All: not 0 } keys)
        {
            yield return $"K {keys.All:X} {keys.ActOnZero:X}";
        }
    }

    private static string Token(string name) =>
        !name.AsSpan().ContainsAnyExcept(s_plain)
            ? name
            : string.Concat(name.Select(c => s_plain.Contains(c) ? c : '_'));

    private static IEnumerable<string> Places(DeviceItem item, ulong offset) =>
        item.Dimension is { Labels: null } array
            ? [$"{Token(array.Pattern)} {offset:X} {array.Count:X} {array.Stride:X}"]
            : Enumerable.Range(0, item.Count).Select(i => $"{Token(item.NameOf(i))} {offset + item.OffsetOf(i):X} 1 0");

    private static string Behaviour(Access access, WriteEffect write, ReadEffect read) =>
        $"{(int)access} {(int)write} {(int)read}";

    private int BlockNumber(Block block)
    {
        if (_blocks.TryGetValue(_signatures.Of(block), out int known))
        {
            return known;
        }

        // Inner blocks and enums are written first, so this block's lines wait.
        List<string> lines = ["B"];
        IEnumerable<BlockItem> uniform = _signatures.InFixedOrder(block).SelectMany(item => item.AsUniform());
        foreach (BlockItem item in uniform.Select(item => WideRegisters.Split(item, isBigEndian)))
        {
            foreach (string place in Places(item, item.Offset))
            {
                if (item is Register register)
                {
                    string behaviour = Behaviour(register.Access, register.WriteEffect, register.ReadEffect);
                    lines.Add($"R {place} {register.Size / 8} {behaviour} {register.ResetValue:X}");
                    AddFields(lines, register);
                    lines.AddRange(WriteRules(register));
                }
                else
                {
                    lines.Add($"C {place} {BlockNumber(((Cluster)item).Block):X}");
                }
            }
        }

        _lines.AddRange(lines);
        return _blocks[_signatures.Of(block)] = _blocks.Count;
    }

    private void AddFields(List<string> lines, Register register)
    {
        foreach (Field field in UsableFields.Of(register))
        {
            if (field is { Dimension: null, Runs: null })
            {
                lines.Add(FieldLine(field));
            }
            else
            {
                lines.AddRange(field.Elements().SelectMany(element => element.Pieces()).Select(FieldLine));
            }
        }
    }

    private string FieldLine(Field field) =>
        $"F {Token(field.Name)} {field.BitOffset:X} {field.BitWidth:X} "
        + $"{Behaviour(field.Access, field.WriteEffect, field.ReadEffect)} "
        + $"{EnumNumber(field.ReadValues, field):X} {EnumNumber(field.WriteValues, field):X}";

    private int EnumNumber(Enumeration? given, Field field)
    {
        if (FlagEnums.UnlessFlag(given, field.BitWidth) is not { } values)
        {
            return 0;
        }

        if (_enums.TryAdd(_signatures.Of(values), _enums.Count + 1))
        {
            IEnumerable<string> pairs = values.Members.Select(member =>
                $"{member.Value:X} {Identifiers.Pascal(member.Name)}"
            );
            _lines.Add($"E {string.Join(' ', pairs)}");
        }

        return _enums[_signatures.Of(values)];
    }
}
