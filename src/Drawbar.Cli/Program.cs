using System.Text;
using Drawbar.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = new StreamWriter(Console.OpenStandardOutput());
return App.Run(args, new(output, Console.Error) { IsLive = !Console.IsErrorRedirected });
