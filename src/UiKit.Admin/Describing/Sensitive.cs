using System.Text.RegularExpressions;

namespace UiKit.Admin;

/// <summary>Recognises the tables and the values that staff must not reach.</summary>
internal static partial class Sensitive
{
    /// <summary>Whether it is one of Identity's types, a Data Protection key, or the admin's own.</summary>
    /// <remarks>A scaffolded model has these under the names of their tables.</remarks>
    public static bool IsProtected(Type type)
    {
        for (var level = type; level is not null; level = level.BaseType)
        {
            var isFrameworks = level.Namespace is "Microsoft.AspNetCore.Identity"
                or "Microsoft.AspNetCore.DataProtection.EntityFrameworkCore";
            var isOwn = level == typeof(AdminSubmission) || level == typeof(AdminHistoryEntry);
            if (isFrameworks || isOwn || ScaffoldedType().IsMatch(level.Name)) return true;
        }

        return false;
    }

    /// <summary>Whether its name says that it holds a password, a hash, a stamp or a token.</summary>
    public static bool IsSecret(IProperty property, Type storedType)
    {
        if (storedType != typeof(string) && storedType != typeof(byte[]) && storedType != typeof(Guid)) return false;

        var owner = property.DeclaringType.ShortName();
        var words = Names.InUrl(property.Name is "Value" or "Xml" ? owner + property.Name : property.Name);
        return SecretName().IsMatch(words);
    }

    [GeneratedRegex("^(AspNet(User|Role)|DataProtectionKey|UiKitAdmin)")]
    private static partial Regex ScaffoldedType();

    [GeneratedRegex("""
        (password|passwd|passphrase|(^|-)(pwd|secrets?|salt))(?!-(id|hint|question|policy|format)$)
        | (token|(^|-)hash|(security|concurrency)-?stamp|(api|private|access|authenticator)-?key|recovery-?codes?)
          s?(-value|-xml)?$
        | ^data-protection-key-xml$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex SecretName();
}
