using System.Text;
using Coupling.Cli;
using Coupling.Cli.Sizes;

if (args is ["size", ..])
{
    LocalEngine.StartLoading();
}

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (Console.IsOutputRedirected)
{
    // The console's own writer makes a system call for every 256 characters.
    var output = new StreamWriter(Console.OpenStandardOutput(), Console.OutputEncoding, bufferSize: 32 << 10);
    output.AutoFlush = true;
    Console.SetOut(output);
}

using var stop = new StopSignals();
return await CouplingCommand.RunAsync(args, Console.Out, Console.Error, stop.Token);
