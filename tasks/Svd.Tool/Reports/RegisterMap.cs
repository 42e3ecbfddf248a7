using System.Text;
using System.Text.Json;

namespace Svd.Tool;

/// <summary>Lists a device's registers and fields.</summary>
internal static class RegisterMap
{
    public static void WriteText(DeviceModel device, TextWriter output)
    {
        foreach (MappedRegister entry in device.EnumerateRegisters())
        {
            Register register = entry.Register;
            string reset = $"reset 0x{register.ResetValue:X}{AssumedResets.Mark(register)}";
            string summary = $"{register.Size} bits, {register.Access.Word()}, {reset}";
            output.WriteLine($"0x{entry.Address:X8} {entry.FullName}  {summary}");
            foreach (Field field in register.EnumerateFields())
            {
                string?[] facts =
                [
                    field.Access.Word(),
                    $"reset 0x{field.Extract(register.ResetValue):X}{AssumedResets.Mark(field, register)}",
                    field.WriteEffect.Describe(),
                    field.ReadEffect.Describe(),
                ];
                string bits = $"{(field.BitWidth == 1 ? "bit" : "bits")} {field.BitsText}";
                output.WriteLine($"  {bits, -12} {field.Name}  {string.Join(", ", facts.OfType<string>())}");
            }
        }
    }

    public static void WriteCsv(DeviceModel device, TextWriter output)
    {
        output.WriteLine("peripheral,register,field,address,size,bit_offset,bit_width,access,reset");
        foreach (MappedRegister entry in device.EnumerateRegisters())
        {
            Register register = entry.Register;
            string names = $"{Cell(entry.Peripheral)},{Cell(entry.Path)}";
            string place = $"0x{entry.Address:X8},{register.Size}";
            output.WriteLine($"{names},,{place},0,{register.Size},{register.Access.Word()},0x{register.ResetValue:X}");
            foreach (Field field in register.EnumerateFields().SelectMany(field => field.Pieces()))
            {
                string bits = $"{field.BitOffset},{field.BitWidth}";
                ulong reset = field.Extract(register.ResetValue);
                output.WriteLine($"{names},{Cell(field.Name)},{place},{bits},{field.Access.Word()},0x{reset:X}");
            }
        }
    }

    /// <summary>
    /// An array with one register to a line. Addresses and values are hex strings, because JSON readers round large
    /// numbers.
    /// </summary>
    public static void WriteJson(DeviceModel device, TextWriter output)
    {
        using MemoryStream buffer = new();
        using Utf8JsonWriter json = new(buffer);
        string separator = "\n";
        output.Write('[');
        foreach (MappedRegister entry in device.EnumerateRegisters())
        {
            WriteRegister(json, entry);
            json.Flush();
            output.Write(separator + Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length));
            separator = ",\n";
            buffer.SetLength(0);
            json.Reset();
        }

        output.WriteLine("\n]");
    }

    private static void WriteRegister(Utf8JsonWriter json, MappedRegister entry)
    {
        Register register = entry.Register;
        json.WriteStartObject();
        json.WriteString("peripheral", entry.Peripheral);
        json.WriteString("register", entry.Path);
        json.WriteString("address", $"0x{entry.Address:X8}");
        json.WriteNumber("size", register.Size);
        json.WriteString("access", register.Access.Word());
        json.WriteString("reset", $"0x{register.ResetValue:X}");
        json.WriteStartArray("fields");
        foreach (Field field in register.EnumerateFields().SelectMany(field => field.Pieces()))
        {
            json.WriteStartObject();
            json.WriteString("field", field.Name);
            json.WriteNumber("bit_offset", field.BitOffset);
            json.WriteNumber("bit_width", field.BitWidth);
            json.WriteString("access", field.Access.Word());
            json.WriteString("reset", $"0x{field.Extract(register.ResetValue):X}");
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>
    /// A leading apostrophe keeps a spreadsheet from running the cell as a formula, also one that splits at semicolons.
    /// </summary>
    public static string Cell(string text)
    {
        string safe = text is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
        string escaped = safe.Replace("\"", "\"\"", StringComparison.Ordinal)
            .Replace(";", ";'", StringComparison.Ordinal);
        return safe.AsSpan().ContainsAny(",\";") ? $"\"{escaped}\"" : safe;
    }
}
