using Drawbar.Files.Tables;

namespace Drawbar.Files.EmptyCars;

/// <summary>Names that match whatever their case and spacing. Each keeps the spelling that it first had.</summary>
internal sealed class NameBook(Diagnostics log)
{
    private readonly Dictionary<string, string> names = new(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<string> All => names.Values;

    /// <summary>Empty for a blank cell.</summary>
    public string Add(Table table, int row, Column column)
    {
        string name = Spaced(table.Text(row, column));
        return name.Length == 0 || names.TryAdd(name, name) ? name : names[name];
    }

    public string? Find(Table table, int row, Column column) => names.GetValueOrDefault(Spaced(table.Text(row, column)));

    public string Require(Table table, int row, Column column)
    {
        string name = Add(table, row, column);
        if (name.Length == 0)
        {
            log.Error(table.At(row), $"{column.Name} is blank. Give it on every row, or remove the row.");
        }
        return name;
    }

    private static string Spaced(string? text) => text is null ? "" : text.Any(char.IsWhiteSpace) ? string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) : text;
}
