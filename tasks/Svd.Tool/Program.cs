using System.Text;
using Svd.Tool;

if (args is ["generate", ..])
{
    ShortRun.Prepare();
}

using StreamWriter output = new(
    Console.OpenStandardOutput(),
    new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
    bufferSize: 1 << 16
)
{
    NewLine = "\n",
};
return CommandLine.Run(args, new(output, Console.Error, IsInteractive: !Console.IsErrorRedirected));
