namespace UiKit.Admin;

/// <summary>
/// All that an <see cref="AdminBuilder"/> has been told. It does not change once the app has started.
/// </summary>
internal sealed class AdminSettings(Type contextType)
{
    public Type ContextType => contextType;

    public bool HasAllResources { get; set; }

    public bool StoresTimesInUtc { get; set; }

    public bool HasHistory { get; set; }

    public bool IsImportable { get; set; }

    public string? Name { get; set; }

    public string Layout { get; set; } = "/UiKitAdmin/_Layout.cshtml";

    public string? HomeView { get; set; }

    public DashboardSettings? Dashboard { get; set; }

    /// <summary>Null if the files go to the app's own <see cref="IAdminFileStore"/>, or there are none.</summary>
    public string? FileFolder { get; set; }

    public List<Requirement> Requirements { get; } = [];

    public List<EntrySettings> Entries { get; } = [];

    public OrderedDictionary<Type, ResourceSettings> Resources { get; } = [];

    /// <summary>Every policy that a rule names. Each is evaluated once for a request.</summary>
    public HashSet<string> Policies { get; } = [];

    public ResourceSettings For(Type type)
    {
        Resources.TryAdd(type, new());
        return Resources[type];
    }

    public string Use(string policy)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(policy);
        Policies.Add(policy);
        return policy;
    }
}

/// <summary>What has been said of one CLR type. <see cref="AdminResource{T}"/> describes each setting.</summary>
internal sealed class ResourceSettings
{
    public bool IsAdded { get; set; }

    public bool IsExcluded { get; set; }

    public bool IsReadOnly { get; set; }

    public bool IsHiddenFromMenu { get; set; }

    public bool IsHiddenFromSearch { get; set; }

    public bool HasHistory { get; set; }

    public bool IsImportable { get; set; }

    /// <summary>Its records have no pages, and are attached, detached and deleted along with their parents.</summary>
    public bool IsPartOfParents { get; set; }

    public bool IgnoresAllParents { get; set; }

    public string? Name { get; set; }

    public string? Plural { get; set; }

    public string? Singular { get; set; }

    public string? Icon { get; set; }

    public string? Group { get; set; }

    public LambdaExpression? Title { get; set; }

    public ListSettings? List { get; set; }

    public List<FormEntry>? Form { get; set; }

    public List<RelatedSettings>? Related { get; set; }

    public List<Func<HttpContext, LambdaExpression>> Scopes { get; } = [];

    public HashSet<string> IgnoredParents { get; } = [];

    public List<Requirement> Requirements { get; } = [];

    /// <summary>
    /// These guard its pages and lists. Unlike a View requirement, they hide no title and no dependent.
    /// </summary>
    public List<string> PagePolicies { get; } = [];

    public List<(string Name, List<Action<FieldSettings>> Changes)> Fields { get; } = [];

    public List<ComputedSettings> Computed { get; } = [];

    public List<ActionSettings> Actions { get; } = [];

    public List<Hook> Hooks { get; } = [];

    public Dictionary<AdminPage, string> Views { get; } = [];

    public AdminField AddField(string name, AdminSettings admin)
    {
        Fields.Add((name, []));
        return new(Fields[^1].Changes, admin);
    }
}

/// <summary><see cref="AdminField"/> describes each setting.</summary>
internal sealed class FieldSettings
{
    public string? Label { get; set; }

    public string? Hint { get; set; }

    public string? Template { get; set; }

    public bool IsReadOnly { get; set; }

    public bool IsHidden { get; set; }

    public bool IsMultiline { get; set; }

    public bool IsMoney { get; set; }

    public bool? IsSecret { get; set; }

    public bool? IsInstant { get; set; }

    public UploadSettings? Upload { get; set; }

    public List<string> ViewPolicies { get; } = [];

    public List<string> EditPolicies { get; } = [];
}

/// <summary>Each step takes a <see cref="ListBuilder{T}"/>.</summary>
internal sealed class ListSettings
{
    public List<Delegate> Columns { get; } = [];

    public List<Delegate> Others { get; } = [];
}

/// <param name="Label">The text of its button.</param>
/// <param name="AddTo">Takes a grid and an <see cref="ActionRunner"/>, and returns the grid with the action.</param>
internal sealed record ActionSettings(string Label, Delegate AddTo)
{
    public string? Icon { get; set; }

    public string? Question { get; set; }

    public bool IsDangerous { get; set; }

    public List<string> Policies { get; } = [];
}

/// <summary>One of the app's own pages, which has a view, or else a link.</summary>
internal sealed record EntrySettings(string Label)
{
    public string Name => Names.InUrl(Label);

    public string? View { get; init; }

    public string? Url { get; init; }

    public string? Icon { get; set; }

    public string? Group { get; set; }

    public List<string> Policies { get; } = [];
}

/// <param name="Name">Null stands for the fields that no other entry names.</param>
/// <param name="Section">The heading above it.</param>
internal sealed record FormEntry(string? Name, string? Section)
{
    public bool IsTable { get; init; }

    public List<FormEntry>? Row { get; init; }
}

internal sealed record UploadSettings(bool IsPicture, string? Accept, long MaxBytes, string? NameProperty);

internal sealed record DashboardSettings(
    Func<AdminDashboard, IEnumerable<UiComponent>> Widgets, Widgets.PeriodPreset DefaultPeriod);

internal sealed record Requirement(AdminOperation Operations, string Policy);

internal sealed record RelatedSettings(string Name, ListSettings? List);

internal sealed record ComputedSettings(string Label, LambdaExpression Value);

internal sealed record Hook(HookKind Kind, Func<object, AdminContext, Task> RunAsync);

internal enum HookKind
{
    BeforeSave,
    AfterSave,
    BeforeDelete,
    AfterCommit,
}
