using System.Text;
using Coupling.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var stop = new StopSignals();
return await CouplingCommand.RunAsync(args, Console.Out, Console.Error, stop.Token);
