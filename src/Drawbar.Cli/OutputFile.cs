namespace Drawbar.Cli;

/// <summary>A file to be written whole or not at all.</summary>
internal sealed class OutputFile(string path)
{
    public string Extension => Path.GetExtension(path).ToLowerInvariant();

    public string Name => path;

    /// <summary>Checks the path before any work is done. Null if there is none, or after reporting what is wrong with it.</summary>
    public static OutputFile? For(string flag, string? path, string[] extensions, Diagnostics log)
    {
        string? problem = path is null ? null
            : path.Any(char.IsControl) || !extensions.Contains(new OutputFile(path).Extension) ? $"is not a kind of file that it writes. End the name in {string.Join(" or ", extensions)}."
            : Directory.Exists(path) ? "is a folder. Give the name of a file."
            : !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) ? "is in a folder that does not exist. Make the folder first."
            : null;
        if (problem is not null)
        {
            log.Error(default, $"{flag} {Wording.Quote(path)} {problem}");
        }
        return path is null || problem is not null ? null : new(path);
    }

    /// <summary>Each is written beside its place, and only when all are complete are they moved into it.</summary>
    public static void WriteAll(params IEnumerable<(OutputFile? File, Action<Stream> Write)> outputs)
    {
        List<(string Draft, string Path)> drafts = [];
        string current = "";
        try
        {
            foreach ((OutputFile? file, Action<Stream> write) in outputs.Where(output => output.File is not null))
            {
                current = file!.Name;
                string draft = Path.Combine(Path.GetDirectoryName(Path.GetFullPath(current))!, $".{Path.GetFileName(current)}.part");
                // One may be left from a process that was killed.
                File.Delete(draft);
                using var stream = new FileStream(draft, FileMode.CreateNew);
                drafts.Add((draft, current));
                write(stream);
            }
            drafts.ForEach(draft => File.Move(draft.Draft, current = draft.Path, overwrite: true));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw default(Location).Fatal($"{current} cannot be written: {error.Message.TrimEnd('.')}. Close any program that has it open, and check the folder's permissions and free space.");
        }
        finally
        {
            drafts.ForEach(draft => File.Delete(draft.Draft));
        }
    }

    public void RefuseIfAmong(IEnumerable<string> inputs)
    {
        static string Target(string path) => File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);
        if (File.Exists(path) && inputs.Where(File.Exists).Select(Target).Contains(Target(path), OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase))
        {
            throw default(Location).Fatal($"{path} is an input, and would be overwritten. Give the output another name.");
        }
    }
}
