using System.Text;
using Coupling.Cli;
using Coupling.Cli.Sizes;

if (args is ["size", ..])
{
    LocalEngine.StartLoading();
}

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var stop = new StopSignals();
return await CouplingCommand.RunAsync(args, Console.Out, Console.Error, stop.Token);
