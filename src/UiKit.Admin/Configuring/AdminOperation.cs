namespace UiKit.Admin;

/// <summary>What a user can do with a resource. Combine several with <c>|</c>.</summary>
[Flags]
public enum AdminOperation
{
    /// <summary>See the records. Every other operation needs this too.</summary>
    View = 1,

    /// <summary>Add a record.</summary>
    Create = 2,

    /// <summary>Change a record, in a form, a cell or an action, or by attaching others to it.</summary>
    Edit = 4,

    /// <summary>Delete a record.</summary>
    Delete = 8,

    /// <summary>Download the list.</summary>
    Export = 16,

    /// <summary>Upload records from a file.</summary>
    Import = 32,
}
