using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace Company.NewApp.Models;

/// <summary>The base of each form's class. Its version tells whether someone else has saved the record since.</summary>
public abstract class Editable
{
    [HiddenInput]
    [ConcurrencyCheck]
    public Guid Version { get; set; } = Guid.NewGuid();
}
