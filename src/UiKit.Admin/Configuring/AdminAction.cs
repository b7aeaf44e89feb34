namespace UiKit.Admin;

/// <summary>Configures an action on a resource's selected records.</summary>
public sealed class AdminAction
{
    private readonly ActionSettings _action;
    private readonly AdminSettings _admin;

    internal AdminAction(ActionSettings action, AdminSettings admin) => (_action, _admin) = (action, admin);

    /// <summary>Sets the icon, by its Lucide name.</summary>
    public AdminAction Icon(string name)
    {
        _action.Icon = name;
        return this;
    }

    /// <summary>Requires an authorization policy, in addition to the resource's Edit requirement.</summary>
    public AdminAction Require(string policy)
    {
        _action.Policies.Add(_admin.Use(policy));
        return this;
    }

    /// <summary>Asks a question before an action without a form runs.</summary>
    public AdminAction Confirm(string question)
    {
        _action.Question = question;
        return this;
    }

    /// <summary>Styles the action as destructive.</summary>
    public AdminAction Dangerous()
    {
        _action.IsDangerous = true;
        return this;
    }
}
