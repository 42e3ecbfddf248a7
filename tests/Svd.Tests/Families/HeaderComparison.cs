using System.Numerics;
using System.Text.RegularExpressions;
using Svd.Model;

namespace Svd.Tests.Families;

/// <summary>One fact in which a header and our part disagree.</summary>
internal sealed record HeaderDifference(string Header, string Kind, string Subject, string Fact)
{
    public override string ToString() => $"{Header}\t{Kind}\t{Subject}\t{Fact}";
}

/// <summary>How a mask relates to the fields of its register.</summary>
internal enum MaskVerdict
{
    SameNameAndBits,
    SameBits,
    PartOfAField,
    SeveralFields,
    OnlyMaskOfAPlainWord,
    OtherNumber,
    OtherBits,
    Missing,
}

/// <summary>Pairs registers by address, interrupts by name, and masks with fields by name or else by bits.</summary>
internal static class HeaderComparison
{
    public static IEnumerable<HeaderDifference> Of(StHeader header) =>
        Registers(header)
            .Concat(ExtraRegisters(header))
            .Concat(Interrupts(header))
            .Concat(Gates(header))
            .Concat(UnusedGates(header))
            .Concat(header.Groups.SelectMany(Masks))
            .Select(found => new HeaderDifference(header.Name, found.Kind, found.Subject, found.Fact));

    public static IEnumerable<(string Name, ulong Bits, MaskVerdict Verdict)> Verdicts(MaskGroup group)
    {
        Register[] registers = [.. group.Registers.Select(entry => entry.Register).Distinct()];
        (string Name, ulong Bits)[] fields = [.. registers.SelectMany(FieldsOf).Distinct()];
        bool isPlainWord = group.Masks.Count == 1 && registers.Any(register => register.Fields.Count == 0);
        return group.Masks.Select(mask => (mask.Name, mask.Bits, VerdictOn(mask.Name, mask.Bits)));

        MaskVerdict VerdictOn(string name, ulong bits)
        {
            ulong[] namesakes = [.. fields.Where(field => IsSame(field.Name, name)).Select(field => field.Bits)];
            ulong[] ours = [.. fields.Select(field => field.Bits)];
            return namesakes.Contains(bits) ? MaskVerdict.SameNameAndBits
                : isPlainWord && BitOperations.IsPow2(bits + 1) ? MaskVerdict.OnlyMaskOfAPlainWord
                : namesakes.Length > 0 ? MaskVerdict.OtherBits
                : fields.Any(field => field.Bits == bits && NumbersAgree(field.Name, name)) ? MaskVerdict.SameBits
                : ours.Contains(bits) ? MaskVerdict.OtherNumber
                : IsValueOfAMask(name, bits) || ours.Any(field => IsPart(bits, field)) ? MaskVerdict.PartOfAField
                : Union(ours.Where(field => Holds(bits, field))) == bits ? MaskVerdict.SeveralFields
                : (Union(ours) & bits) != 0 ? MaskVerdict.OtherBits
                : MaskVerdict.Missing;
        }

        // The wider mask gets its own verdict.
        bool IsValueOfAMask(string name, ulong bits) =>
            group.Masks.Any(wider =>
                wider.Name != name && name.StartsWith(wider.Name, StringComparison.Ordinal) && Holds(wider.Bits, bits)
            );

        // The header has to account for the whole field, or ours is too wide.
        bool IsPart(ulong bits, ulong field) =>
            Holds(field, bits)
            && Union(group.Masks.Select(mask => mask.Bits).Where(part => Holds(field, part))) == field;
    }

    public static ulong Union(IEnumerable<ulong> masks) => masks.Aggregate(0ul, (all, mask) => all | mask);

    private static bool Holds(ulong outer, ulong inner) => (inner & ~outer) == 0;

    /// <summary>Elements keep their brackets and so match no name: ours count from 0, and ST's often from 1.</summary>
    private static bool IsSame(string ours, string theirs) =>
        ours.Replace("_", "").Equals(theirs.Replace("_", ""), StringComparison.OrdinalIgnoreCase);

    /// <summary>Another spelling is harmless, but <c>SDMMC2SEC</c> is not <c>SDMMC1</c>.</summary>
    private static bool NumbersAgree(string ours, string theirs)
    {
        var (left, right) = (NumbersIn(ours), NumbersIn(theirs));
        return ours.EndsWith(']') || left.IsSubsetOf(right) || right.IsSubsetOf(left);

        static HashSet<string> NumbersIn(string name) =>
            [.. Regex.Matches(name, "[0-9]+").Select(match => match.Value)];
    }

    private static string KindOf(MaskVerdict verdict) =>
        verdict switch
        {
            MaskVerdict.Missing => "missing field",
            MaskVerdict.OtherNumber => "other number",
            _ => "other bits",
        };

    private static IEnumerable<(string Name, ulong Bits)> FieldsOf(Register register) =>
        register.Fields.Count == 0
            ? [(register.Name, Bits.Mask(register.Size))]
            : register.EnumerateFields().Select(field => (field.Name, field.Mask));

    private static IEnumerable<(string Kind, string Subject, string Fact)> Masks(MaskGroup group) =>
        group.Registers.Length == 0
            ? [("mask of no register", group.Prefix, $"{group.Masks.Count}")]
            : Verdicts(group)
                .Where(mask => mask.Verdict >= MaskVerdict.OtherNumber)
                .Select(mask => (KindOf(mask.Verdict), group.Prefix, $"{mask.Name}=0x{mask.Bits:X}"));

    private static IEnumerable<(string Kind, string Subject, string Fact)> Registers(StHeader header)
    {
        var byName = header.Ours.ToLookup(entry => entry.FullName);
        foreach (var row in header.Rows["register"])
        {
            var namesakes = byName[$"{row.Owner}.{row.Name.Replace("[", "").Replace("]", "")}"];
            if (!header.OursAt.Contains(row.Value))
            {
                yield return ("missing register", row.Owner, row.Name);
            }
            else if (namesakes.Any() && namesakes.All(entry => (long)entry.Address != row.Value))
            {
                yield return ("other address", row.Owner, row.Name);
            }
        }
    }

    /// <summary>An array's elements are counted, so that one more shows.</summary>
    private static IEnumerable<(string Kind, string Subject, string Fact)> ExtraRegisters(StHeader header)
    {
        HashSet<long> theirs = [.. header.Rows["register"].Select(row => row.Value)];
        return header
            .Ours.Where(entry => entry.Peripheral is not ("NVIC" or "SCB" or "SYSTICK"))
            .Where(entry => !theirs.Contains((long)entry.Address))
            .CountBy(entry => (entry.Peripheral, Path: Regex.Replace(entry.Path, @"\[\d+\]", "")))
            .Select(pair =>
                ("extra register", pair.Key.Peripheral, pair.Key.Path + (pair.Value > 1 ? $"*{pair.Value}" : ""))
            );
    }

    /// <summary>Negative numbers are the processor's exceptions.</summary>
    private static IEnumerable<(string Kind, string Subject, string Fact)> Interrupts(StHeader header)
    {
        string[] ours = [.. header.Part.Interrupts.Select(line => $"{line.Name}={line.Number}")];
        string[] theirs =
        [
            .. header.Rows["interrupt"].Where(row => row.Value >= 0).Select(row => $"{row.Name}={row.Value}"),
        ];
        return theirs
            .Except(ours)
            .Select(line => ("missing interrupt", "NVIC", line))
            .Concat(ours.Except(theirs).Select(line => ("extra interrupt", "NVIC", line)));
    }

    private static IEnumerable<(string Kind, string Subject, string Fact)> Gates(StHeader header) =>
        from unit in header.Part.Part.Units
        from gate in new[] { unit.Enable, unit.Reset }
        where gate is not null && !HasBit(header, gate)
        select ("extra gate", unit.Peripheral.Name, gate.Name);

    /// <summary>The header's other bits in the registers that hold our gates.</summary>
    private static IEnumerable<(string Kind, string Subject, string Fact)> UnusedGates(StHeader header)
    {
        var gates = header
            .Part.Part.Units.SelectMany(unit => new[] { unit.Enable, unit.Reset })
            .OfType<FieldPlace>()
            .ToLookup(gate => gate.Address, gate => 1ul << gate.Offset);
        return from masks in header.Groups
            from entry in masks.Registers
            where gates.Contains(entry.Address)
            from mask in masks.Masks
            where !gates[entry.Address].Contains(mask.Bits)
            select ("unused gate", "RCC", mask.Name);
    }

    private static bool HasBit(StHeader header, FieldPlace gate) =>
        header.Groups.Any(group =>
            group.Registers.Any(entry => entry.Address == gate.Address)
            && group.Masks.Exists(mask => mask.Bits == 1ul << gate.Offset)
        );
}
