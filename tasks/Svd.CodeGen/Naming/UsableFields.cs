namespace Svd.CodeGen;

internal static class UsableFields
{
    /// <summary>The fields that describe the hardware: all that get a member, but for the obsolete ones.</summary>
    public static IEnumerable<Field> Of(Register register) => Members(register).Where(field => field.Obsolete is null);

    /// <summary>
    /// The fields that get a member: no padding, nothing outside the register, and lists as single fields.
    /// </summary>
    public static IEnumerable<Field> Members(Register register)
    {
        IEnumerable<Field> fields = Signatures.InFixedOrder(register);
        bool hasList = fields.Any(field => field.Dimension?.Labels is not null);
        foreach (Field field in hasList ? fields.SelectMany(WrittenOut) : fields)
        {
            if (field.IsPadding || field.BitOffset >= register.Size)
            {
                continue;
            }

            int width = Math.Min(field.BitWidth, register.Size - field.BitOffset);
            int count = field.Count;
            while (field.BitOffset + (int)field.OffsetOf(count - 1) + width > register.Size)
            {
                count--;
            }

            yield return width == field.BitWidth && count == field.Count
                ? field
                : field with
                {
                    BitWidth = width,
                    Dimension = field.Dimension is { } shape ? shape with { Count = count } : null,
                };
        }
    }

    private static IEnumerable<Field> WrittenOut(Field field) =>
        field.Dimension?.Labels is null ? [field] : field.Elements();
}
