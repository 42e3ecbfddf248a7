using System.Globalization;
using System.Text;

namespace Svd.Bindings;

/// <summary>Has the real compiler confirm the layouts and constants, and the prototypes that the project gave.</summary>
internal static class BindingCheck
{
    private const string Mark = "svd bit field ";
    private const int MarkDigits = 7;

    private const string Remedy =
        "Look for '#ifdef __clang__', '__has_attribute' or an option that only one of the two knows, "
        + "or leave it out with Allow";

    public static void Run(BoundApi api, CFile c, RealCompiler real)
    {
        (RecordType Record, Member Field)[] bitFields =
        [
            .. from record in api.Types.OfType<RecordType>()
            where record.CSpelling is not null
            from member in record.Members
            where member.Bits is not null
            select (record, member),
        ];
        string source = c.Text(real.Headers.Includes(), probes: string.Concat(bitFields.Select(Probe)));
        if (real.Refusal(source, "-w", $"-D{NativeInputs.OnlyChosenShims}") is { } error)
        {
            throw Explain(error);
        }

        CompareBitFields(bitFields, real.Object);
        CheckPrototypes(api, real);
    }

    /// <summary>
    /// C cannot ask where a bit field is. So it makes a value with only that field set, and a text behind that by which
    /// the value is found in an object file of any format.
    /// </summary>
    private static string Probe((RecordType Record, Member Field) bits, int index)
    {
        string mark = Mark + index.ToString($"D{MarkDigits}", CultureInfo.InvariantCulture);
        return $"const struct {{ {bits.Record.CSpelling} svd_value; char svd_mark[{mark.Length}]; }} "
            + $"svd_bits_{index} = {{ {{ .{bits.Field.CName} = -1 }}, \"{mark}\" }};\n";
    }

    private static void CompareBitFields((RecordType Record, Member Field)[] bitFields, byte[] compiled)
    {
        Dictionary<int, int> marks = MarksIn(Encoding.Latin1.GetString(compiled));
        foreach ((int index, (RecordType record, Member field)) in bitFields.Index())
        {
            byte[] expected = new byte[record.Size];
            (long first, int width) = field.Bits ?? default;
            for (long bit = first; bit < first + width; bit++)
            {
                expected[bit / 8] |= (byte)(1 << (int)(bit % 8));
            }

            if (!marks.TryGetValue(index, out int end) || !compiled.AsSpan(..end).EndsWith(expected))
            {
                throw new RefusalException(
                    ErrorCode.BindingMismatch,
                    field.Location,
                    $"libclang finds that {record.Name}.{field.CName} has {width} bits from bit {first}, "
                        + $"and the C compiler does not. {Remedy}."
                );
            }
        }
    }

    private static Dictionary<int, int> MarksIn(string compiled)
    {
        Dictionary<int, int> marks = [];
        for (int at = 0; (at = compiled.IndexOf(Mark, at, StringComparison.Ordinal)) >= 0; at += Mark.Length)
        {
            marks[int.Parse(compiled.AsSpan(at + Mark.Length, MarkDigits), CultureInfo.InvariantCulture)] = at;
        }

        return marks;
    }

    /// <summary>All at once, and one by one only to find the culprit.</summary>
    private static void CheckPrototypes(BoundApi api, RealCompiler real)
    {
        Function[] typed = [.. api.Members.OfType<Function>().Where(function => function.Prototype is not null)];
        if (typed is [] || Refusal(typed) is null)
        {
            return;
        }

        foreach (Function function in typed)
        {
            if (Refusal(function) is { } error)
            {
                throw function.Prototype?.Refusal(
                    $"does not fit: {error.Message}. Correct its types. A macro that assigns to an argument, takes "
                        + "its address or pastes it needs a 'static inline' function around it"
                ) ?? Explain(error);
            }
        }

        ParseError? Refusal(params Function[] functions) =>
            real.Refusal(
                real.Headers.Includes() + string.Concat(functions.Select(ShimWriter.Define)),
                "-fsyntax-only",
                "-Werror=implicit-function-declaration",
                "-Werror=int-conversion",
                "-Werror=incompatible-pointer-types"
            );
    }

    private static RefusalException Explain(ParseError error) =>
        error.Message.Split(CFile.Claim) is [_, var claim]
            ? new(
                ErrorCode.BindingMismatch,
                error.Location,
                $"libclang finds that {claim.TrimEnd('"')}, and the C compiler does not. {Remedy}."
            )
        : error.Message.Contains("reverse storage order", StringComparison.Ordinal)
            ? new(
                ErrorCode.BindingMismatch,
                error.Location,
                "A struct has scalar_storage_order, and C# would read its bytes the other way round. Leave it out with Allow."
            )
        : new(
            ErrorCode.InvalidHeader,
            error.Location,
            $"The C compiler refuses this: {error.Message}. Correct the header, "
                + "or give it the SvdNativeDefine that it needs."
        );
}
