namespace UiKit.Admin;

/// <summary>Configures one of your own pages or links in the admin's menu.</summary>
public sealed class AdminMenuEntry
{
    private readonly EntrySettings _entry;
    private readonly AdminSettings _admin;

    internal AdminMenuEntry(EntrySettings entry, AdminSettings admin) => (_entry, _admin) = (entry, admin);

    /// <summary>Sets the icon, by its Lucide name.</summary>
    public AdminMenuEntry Icon(string name)
    {
        _entry.Icon = name;
        return this;
    }

    /// <summary>Puts the entry under a heading.</summary>
    public AdminMenuEntry Group(string label)
    {
        _entry.Group = label;
        return this;
    }

    /// <summary>Requires an authorization policy. Other users get no entry, and a 403 response for a page.</summary>
    public AdminMenuEntry Require(string policy)
    {
        _entry.Policies.Add(_admin.Use(policy));
        return this;
    }
}
