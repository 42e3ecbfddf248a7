namespace Svd.Tool;

/// <summary>The options that say how to load a device. They match the attributes of an <c>SvdDevice</c> item.</summary>
internal sealed class SourceOptions
{
    private readonly Option<string> _peripherals = new("--peripherals")
    {
        Description = "Only these peripherals, such as 'UART*;TIMER;!UART2'.",
        HelpName = "patterns",
    };

    private readonly Option<string[]> _patches = new("--patch") { Description = "Apply this svdtools patch first. Can be repeated.", HelpName = "file" };

    public SourceOptions(Command command)
    {
        command.Add(_peripherals);
        command.Add(_patches);
    }

    public static Argument<string> File(string name = "file") =>
        CommandLine.Files<string>(name, "A CMSIS-SVD file, which may be gzipped, or a patch file that names one.");

    public DeviceSource Source(ParseResult parsed, string path) => new(path) { Peripherals = parsed.GetValue(_peripherals), Patches = parsed.GetValue(_patches) ?? [] };
}
