using System.ComponentModel.DataAnnotations;

namespace Company.NewApp.Models;

/// <summary>The base of each entity. The admin renews its version, and so notices when two people edit one record.</summary>
public abstract class Versioned
{
    [ConcurrencyCheck]
    public Guid Version { get; set; } = Guid.NewGuid();
}
