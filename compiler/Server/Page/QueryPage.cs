using System.Reflection;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;

namespace QueryCompiler.AspNetCore;

/// <summary>Serves the query page from the assembly's resources. It holds no data, and needs nothing from any other server.</summary>
internal static class QueryPage
{
    private const string Index = "index.html";

    // With trusted types and no policy that makes them, the browser refuses to parse any string as markup.
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; " +
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'";

    public static void Map(IEndpointRouteBuilder routes)
    {
        Assembly assembly = typeof(QueryPage).Assembly;
        foreach (string name in assembly.GetManifestResourceNames())
        {
            var file = new Lazy<IResult>(() => Load(assembly, name));
            routes.MapMethods(name == Index ? "/" : $"/page/{name}", ["GET", "HEAD"], context => SendAsync(context, name, file.Value));
        }
    }

    private static Task SendAsync(HttpContext context, string name, IResult file)
    {
        // The page's links are relative, so its address must end with a slash.
        string path = (context.Request.PathBase + context.Request.Path).ToUriComponent();
        if (name == Index && path is [.., not '/'])
            return TypedResults.Redirect($"./{path[(path.LastIndexOf('/') + 1)..]}/").ExecuteAsync(context);

        context.Response.Headers.ContentSecurityPolicy = Policy;
        context.Response.Headers.XContentTypeOptions = "nosniff";
        context.Response.Headers.CacheControl = "no-cache";
        return file.ExecuteAsync(context);
    }

    private static FileContentHttpResult Load(Assembly assembly, string name)
    {
        using Stream resource = assembly.GetManifestResourceStream(name)!;
        byte[] content = new byte[resource.Length];
        resource.ReadExactly(content);
        string type = Path.GetExtension(name) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".svg" => "image/svg+xml",
            _ => "text/javascript",
        };
        var tag = new EntityTagHeaderValue($"\"{Convert.ToHexString(SHA256.HashData(content), 0, 8)}\"");
        return TypedResults.Bytes(content, $"{type}; charset=utf-8", entityTag: tag);
    }
}
