using System.ComponentModel.DataAnnotations;

namespace UiKit.Demo.Models;

public enum Role { Viewer, Editor, Owner }

/// <summary>The model of the home page's form.</summary>
public sealed class Invitation
{
    [EmailAddress]
    [Display(Description = "The invitation goes here.")]
    public string Email { get; set; } = "";

    public Role Role { get; set; }
}
