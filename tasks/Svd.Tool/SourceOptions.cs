namespace Svd.Tool;

/// <summary>The options that say how to load a device. They match the attributes of an <c>SvdDevice</c> item.</summary>
internal sealed class SourceOptions
{
    private readonly Option<string> _peripherals = new("--peripherals")
    {
        Description = "Only these peripherals, such as 'UART*;TIMER;!UART2'.",
        HelpName = "patterns",
    };

    private readonly Option<string[]> _patches = new("--patch")
    {
        Description = "Apply this svdtools patch first. Can be repeated.",
        HelpName = "file",
    };

    private readonly Option<string> _chip = Chip();

    public SourceOptions(Command command)
    {
        command.Add(_chip);
        command.Add(_peripherals);
        command.Add(_patches);
    }

    public static Option<string> Chip() =>
        new("--chip")
        {
            Description = "The part, for a pack, family or chip file that has several.",
            HelpName = "part",
        };

    public static Option<string> Namespace(string fallback)
    {
        Option<string> space = new("--namespace") { Description = $"The namespace. {fallback}", HelpName = "name" };
        space.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !Identifiers.IsNamespace(token.Value))
            {
                result.AddError(
                    $"'{token.Value}' is not a C# namespace. Use identifiers joined by dots, such as Acme.Board."
                );
            }
        });
        return space;
    }

    public static Argument<string> File(string name = "file") =>
        CommandLine.Files<string>(
            name,
            "An SVD file, a CMSIS-Pack, a patch that names one, or a register, chip or family file. "
                + "Add ':PART' to choose a part."
        );

    public DeviceSource Source(ParseResult parsed, string path)
    {
        // A part after the file's name lets diff compare two parts of one chip.
        DeviceSource source = DeviceSource.Parse(path);
        return source with
        {
            Chip = source.Chip ?? parsed.GetValue(_chip),
            Peripherals = parsed.GetValue(_peripherals),
            Patches = parsed.GetValue(_patches) ?? [],
        };
    }
}
