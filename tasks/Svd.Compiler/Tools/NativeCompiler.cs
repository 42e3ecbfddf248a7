namespace Svd.Compiler;

/// <summary>The compiler of a project's own C, with the options that all of that C gets.</summary>
/// <param name="Runner">Starts it.</param>
/// <param name="Program">Its path.</param>
/// <param name="Options">Without the project's headers and macros.</param>
/// <param name="ClangTarget">The processor in clang's words; empty for this machine.</param>
internal sealed record NativeCompiler(ToolRunner Runner, string Program, string[] Options, string[] ClangTarget)
{
    public const string NoneOnThisMachine = "None of cc, gcc and clang is on PATH.";

    public bool HasNewlib { get; private init; }

    public bool IsForThisMachine => ClangTarget is [];

    public static NativeCompiler ForPart(Toolchain tools, NativeInputs inputs)
    {
        // What clang would find is the library of the machine that it runs on.
        bool hasNewlib = !tools.IsClang && tools.Library("libc_nano.a") is not null;
        string[] options =
        [
            .. tools.Machine(tools.Target.Core.Name),
            .. Toolchain.CommonOptions,
            hasNewlib ? "--specs=nano.specs" : "-ffreestanding",
            .. Split(inputs.Options),
        ];
        return new(tools.Runner, tools.Compiler, options, tools.ClangTarget) { HasNewlib = hasNewlib };
    }

    /// <summary>For the simulator; null if there is none.</summary>
    public static NativeCompiler? ForThisMachine(ToolRunner runner, NativeInputs inputs) =>
        runner.Find("cc", "gcc", "clang") is { } program
            ? new(runner, program, ["-fPIC", "-g", "-DSVD_SIMULATOR", .. Split(inputs.Options)], [])
            : null;

    public static string[] Split(string options) => options.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public (int ExitCode, string Output) Run(string folder, params IEnumerable<string> arguments) =>
        Runner.Run(folder, Program, [.. Options, .. arguments]);
}
