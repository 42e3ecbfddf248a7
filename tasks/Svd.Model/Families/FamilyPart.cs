namespace Svd.Model;

/// <summary>A part of a family.</summary>
/// <param name="name">With the processor's name after a hyphen, if there is one.</param>
/// <param name="processor">Null if the chip has one core.</param>
/// <param name="family">Where its register files are.</param>
/// <param name="flatten">Gives it as a chip file without cores or parts.</param>
internal sealed class FamilyPart(string name, string? processor, Family family, Func<DataMap> flatten)
    : PartSource(name, processor is null ? name : name[..^(processor.Length + 1)], processor)
{
    public Family Family { get; } = family;

    public DataMap Flatten() => flatten();

    public override DeviceModel Resolve() => new PartResolver(Flatten(), Family).Resolve();
}
