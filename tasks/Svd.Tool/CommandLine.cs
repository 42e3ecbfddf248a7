using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace Svd.Tool;

internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        // Not a RootCommand, which would take its name from the assembly.
        Command root = new(
            "svd",
            "Generates C# from register descriptions, and checks, lists and converts them. "
                + "Exit codes: 0 fine, 1 errors in the input, 2 wrong usage."
        )
        {
            new HelpOption(),
            new VersionOption(),
            GenerateCommand.Create(terminal),
            BindCommand.Create(terminal),
            ValidateCommand.Create(terminal),
            ChipsCommand.Create(terminal),
            MapCommand.Create(terminal),
            FormatCommand.Create(terminal),
            PatchCommand.Create(terminal),
            DiffCommand.Create(terminal),
            DecodeCommand.Create(terminal),
            HtmlCommand.Create(terminal),
            ExtractCommand.Create(terminal),
            MergeCommand.Create(terminal),
            PackCommand.Create(terminal),
            PushCommand.Create(terminal),
        };

        ParseResult parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            foreach (ParseError error in parsed.Errors)
            {
                terminal.Error.WriteLine($"svd: {error.Message}");
            }

            Command command = parsed.CommandResult.Command;
            terminal.Error.WriteLine($"Run 'svd {(command == root ? "" : $"{command.Name} ")}--help' for the usage.");
            return ExitCode.WrongUsage;
        }

        return parsed.Invoke(
            new()
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            }
        );
    }

    /// <summary>An argument for files. What looks like an option is a mistyped one, not a file.</summary>
    public static Argument<T> Files<T>(string name, string description)
    {
        Argument<T> argument = new(name)
        {
            Description = description,
            Arity = typeof(T).IsArray ? ArgumentArity.OneOrMore : ArgumentArity.ExactlyOne,
        };
        argument.Validators.Add(result =>
        {
            foreach (Token token in result.Tokens.Where(token => token.Value is [] or ['-', _, ..]))
            {
                result.AddError(
                    token.Value.Length == 0 ? "A file name is empty." : $"Unrecognized option '{token.Value}'."
                );
            }
        });
        return argument;
    }

    public static Option<string> Output(string kind, string description, bool required)
    {
        Option<string> option = new("--output", "-o")
        {
            Description = description,
            HelpName = kind,
            Required = required,
        };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => token.Value.Length == 0))
            {
                result.AddError("--output is empty.");
            }
        });
        return option;
    }
}
