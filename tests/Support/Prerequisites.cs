using Xunit;

namespace QueryCompiler.Testing;

/// <summary>What some tests need beyond the SDK. Where it is missing they skip, except in CI, where they fail.</summary>
public static class Prerequisites
{
    public static bool InCI => Environment.GetEnvironmentVariable("CI") == "true";

    /// <summary>The folder that holds <c>QueryCompiler.sln</c>.</summary>
    public static string Checkout { get; } = FindCheckout();

    /// <summary>Whether the public test data lies beside the checkout.</summary>
    public static bool HasShared => Directory.Exists(Path.Combine(SharedRoot, "w3c"));

    private static string SharedRoot => Path.GetFullPath(Path.Combine(Checkout, "..", "shared"));

    /// <summary>The full path of something in <c>../shared</c>.</summary>
    public static string Shared(string relativePath)
    {
        Require(HasShared, "the test data in ../shared");
        return Path.GetFullPath(Path.Combine(SharedRoot, relativePath));
    }

    public static void Require(bool present, string what)
    {
        Assert.False(InCI && !present, $"CI must provide {what}.");
        Assert.SkipUnless(present, $"Needs {what}.");
    }

    private static string FindCheckout()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "QueryCompiler.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run from inside the checkout.");
        return folder.FullName;
    }
}
