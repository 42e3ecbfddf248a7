using System.Runtime.CompilerServices;
using Svd.Bindings;
using Svd.Compiler;

namespace Svd.Tool;

internal sealed class BindCommand
{
    private const string ThisMachine = "host";

    private static readonly SourceLocation s_commandLine = new("svd", 0, 0);

    private readonly Argument<string[]> _headers = CommandLine.Files<string[]>(
        "header",
        "C headers: files, or names such as string.h."
    );

    private readonly Option<string> _output = CommandLine.Output(
        "folder",
        "Where the files go. The default is the current folder.",
        required: false
    );

    private readonly Option<string> _namespace = SourceOptions.Namespace("The default is the first header's name.");
    private readonly Option<string[]> _allow = Many(
        "patterns",
        "Only these names, such as 'HAL_*;!HAL_I2C_*'.",
        "--allow"
    );
    private readonly Option<string[]> _includes = Many("folder", "A folder of headers.", "--include", "-I");
    private readonly Option<string[]> _defines = Many("macro", "A macro, as NAME or NAME=value.", "--define", "-D");

    private readonly Option<string[]> _prototypes = Many(
        "declaration",
        "The types of a macro or a variadic function, such as 'int MAX(int a, int b)'.",
        "--prototype"
    );

    private readonly Option<string> _cpu = One("--cpu", "core", $"As SvdCpu, or '{ThisMachine}'. The default is CM4.");
    private readonly Option<string> _fpu = One("--fpu", "unit", "none, single or double. The default is none.");
    private readonly Option<string> _compiler = One("--compiler", "path", "Another cross compiler than the usual one.");
    private readonly Option<string> _options = One("--options", "text", "For the C compiler, as SvdNativeOptions.");
    private readonly Option<string> _libClang = One("--libclang", "path", "The library, in place of restoring it.");

    private readonly Option<bool> _noAliases = new("--no-global-usings")
    {
        Description = "No aliases for typedefs. A project cannot have one alias twice.",
    };

    public static Command Create(Terminal terminal) => new BindCommand().Describe(terminal);

    private static Option<string> One(string name, string kind, string description) =>
        new(name) { HelpName = kind, Description = description };

    private static Option<string[]> Many(string kind, string description, string name, params string[] aliases) =>
        new(name, aliases) { HelpName = kind, Description = $"{description} Can be repeated." };

    private Command Describe(Terminal terminal)
    {
        Command command = new("bind", "Write C# for C headers, and the C file that it needs.")
        {
            _headers,
            _output,
            _namespace,
            _allow,
            _prototypes,
            _includes,
            _defines,
            _cpu,
            _fpu,
            _compiler,
            _options,
            _libClang,
            _noAliases,
        };
        command.SetAction(parsed =>
        {
            DiagnosticList diagnostics = new();
            try
            {
                // The native compiler knows this condition, and so leaves the binder out.
                if (!RuntimeFeature.IsDynamicCodeSupported)
                {
                    return PortableTool.Run(Environment.GetCommandLineArgs()[1..]);
                }

                Bind(parsed, terminal, diagnostics);
            }
            catch (RefusalException refusal)
            {
                refusal.ReportTo(diagnostics);
            }

            foreach (Diagnostic finding in diagnostics)
            {
                terminal.Error.WriteLine(finding);
            }

            return diagnostics.HasErrors ? ExitCode.BadInput : ExitCode.Fine;
        });
        return command;
    }

    private void Bind(ParseResult parsed, Terminal terminal, DiagnosticList diagnostics)
    {
        Header[] headers = Array.ConvertAll(parsed.GetRequiredValue(_headers), name => new Header(
            Header.Resolve(name, Environment.CurrentDirectory),
            s_commandLine
        )
        {
            Allow = [.. (parsed.GetValue(_allow) ?? []).SelectMany(Header.Split)],
        });
        headers[0] = headers[0] with
        {
            Prototypes = [.. (parsed.GetValue(_prototypes) ?? []).SelectMany(Header.Split)],
        };
        HeaderSet set = new(parsed.GetValue(_namespace) ?? headers[0].DefaultNamespace(), headers);
        string[] includes = Array.ConvertAll(parsed.GetValue(_includes) ?? [], path =>
            Path.Combine(Environment.CurrentDirectory, path)
        );
        NativeInputs inputs = new([], [], includes, parsed.GetValue(_defines) ?? [])
        {
            Options = parsed.GetValue(_options) ?? "",
        };

        NativeCompiler compiler = CompilerFor(parsed, inputs);
        string libClang = parsed.GetValue(_libClang) ?? LibClangPackage.Restore(terminal, s_commandLine);
        string folder = parsed.GetValue(_output) ?? ".";
        if (
            new HeaderBinder(compiler, inputs, libClang).Bind(set, Path.GetFullPath(folder), diagnostics)
            is not { } bound
        )
        {
            return;
        }

        string? unwanted = parsed.GetValue(_noAliases) ? $"{set.Namespace}.GlobalUsings.g.cs" : null;
        GeneratedFile[] files = [.. bound.Files.Where(file => file.Name != unwanted)];
        bool IsUnwanted(string path) => Path.GetFileName(path) == unwanted;
        if (OutputFile.Try(folder, diagnostics, () => GeneratedFolder.Update(folder, files, IsUnwanted)))
        {
            terminal.Output.WriteLine($"{bound.Summary} (see {Path.Combine(folder, bound.Files[^1].Name)}).");
        }
    }

    private NativeCompiler CompilerFor(ParseResult parsed, NativeInputs inputs)
    {
        string cpu = parsed.GetValue(_cpu) ?? "CM4";
        if (cpu == ThisMachine)
        {
            return NativeCompiler.ForThisMachine(new(s_commandLine), inputs)
                ?? throw new RefusalException(
                    ErrorCode.ToolMissing,
                    s_commandLine,
                    $"{NativeCompiler.NoneOnThisMachine} Install one."
                );
        }

        Target processor = new TargetFacts([], s_commandLine).ToProcessor(cpu, parsed.GetValue(_fpu));
        BuildSettings settings = new(".", ".") { CCompiler = parsed.GetValue(_compiler) };
        return NativeCompiler.ForPart(Toolchain.Find(processor, settings), inputs);
    }
}
