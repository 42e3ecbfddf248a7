namespace Svd.Tests;

/// <summary>Publishes and boots firmware in a workspace.</summary>
internal static class Firmware
{
    public static string Qemu => Tool("qemu-system-arm");

    public static string Tool(params string[] names)
    {
        string path = Shell.Find(names);
        if (path is null)
        {
            Assert.Inconclusive($"This test needs {string.Join(" or ", names)} on PATH.");
        }

        return path;
    }

    public static void RequireCompiler() => _ = Shell.Find("arm-none-eabi-gcc") ?? Tool("clang") + Tool("ld.lld");

    public static void FirmwareProject(
        this Workspace work,
        string name,
        string program,
        string items = "",
        string properties = "",
        string chip = "STM32F405RG"
    ) =>
        work.Project(
            name,
            Workspace.Package($"Svd.Devices.{chip[..9]}") + items,
            program,
            $"<SvdChip>{chip}</SvdChip><SvdFirmware>true</SvdFirmware><AllowUnsafeBlocks>true</AllowUnsafeBlocks>{properties}"
        );

    public static void CopySample(this Workspace work, string name) =>
        work.CopyProject($"samples/{name}", text => text.Replace("Sdk=\"Svd.Sdk\"", $"Sdk=\"{Workspace.Sdk}\""));

    public static ShellResult TryPublish(this Workspace work, string name, params string[] arguments)
    {
        RequireCompiler();
        return work.Try(["publish", name, "--output", $"{name}-image", .. arguments]);
    }

    public static string Publish(this Workspace work, string name, params string[] arguments)
    {
        var result = work.TryPublish(name, arguments);
        Assert.AreEqual(0, result.ExitCode, result.Output);
        Assert.DoesNotContain("warning", result.Output);
        return result.Output;
    }

    public static string Image(this Workspace work, string name, string extension = "elf") =>
        work.PathOf($"{name}-image/{name}.{extension}");

    /// <summary>Publishes with semihosting, so that the end of the program ends the emulator.</summary>
    public static ShellResult Boot(this Workspace work, string name, params string[] qemuArguments)
    {
        string qemu = Qemu;
        work.Publish(name, "-p:SvdSemihosting=true");
        return Shell.Run(
            qemu,
            [.. Board(work.Image(name)), "-semihosting", .. qemuArguments],
            limit: TimeSpan.FromMinutes(1)
        );
    }

    /// <summary>
    /// Boots an image that does not end, and gives its first lines. Input is sent after the first line.
    /// </summary>
    public static string[] Converse(string image, int lines, string input = "", TimeSpan pause = default)
    {
        using var qemu = System.Diagnostics.Process.Start(
            new System.Diagnostics.ProcessStartInfo(Qemu, Board(image))
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        );
        try
        {
            string first = ReadLine();
            Thread.Sleep(pause);
            qemu.StandardInput.Write(input);
            return [first, .. Enumerable.Range(1, lines - 1).Select(_ => ReadLine())];
        }
        finally
        {
            qemu.Kill();
        }

        string ReadLine() => Task.Run(qemu.StandardOutput.ReadLine).WaitAsync(TimeSpan.FromMinutes(1)).Result;
    }

    private static string[] Board(string image) =>
        ["-M", "netduinoplus2", "-display", "none", "-monitor", "none", "-serial", "stdio", "-kernel", image];
}
