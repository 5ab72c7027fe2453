using System.Text;

// The language links this file, since it may not depend on the runtime. Its copy has a namespace of its own.
#if QUERYCOMPILER_LANGUAGE
namespace QueryCompiler.Language.Text;
#else
namespace QueryCompiler;
#endif

/// <summary>Resolves relative references by RFC 3986 section 5.2, without the normalisation that <see cref="Uri"/> applies.</summary>
internal static class IriResolver
{
    /// <summary>Whether <paramref name="iri"/> starts with a scheme.</summary>
    public static bool IsAbsolute(string iri) => SchemeEnd(iri) > 0;

    /// <summary>The target of <paramref name="reference"/>. An absolute IRI is returned exactly as written.</summary>
    public static string Resolve(string baseIri, string reference)
    {
        if (IsAbsolute(reference))
            return reference;

        var origin = Components.Of(baseIri);
        var target = Components.Of(reference);
        if (target.Authority.Length > 0)
            return origin.Scheme + target.Authority + RemoveDotSegments(target.Path) + target.Query + target.Fragment;

        string root = origin.Scheme + origin.Authority;
        if (target.Path.Length == 0)
            return root + origin.Path + (target.Query.Length > 0 ? target.Query : origin.Query) + target.Fragment;

        string path = target.Path[0] == '/' ? target.Path : Merge(origin, target.Path);
        return root + RemoveDotSegments(path) + target.Query + target.Fragment;
    }

    /// <summary>The index after the colon that ends the scheme, or 0 if there is no scheme.</summary>
    private static int SchemeEnd(string iri)
    {
        for (int i = 0; i < iri.Length; i++)
        {
            char c = iri[i];
            if (c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z'))
                continue;
            if (i == 0 || c is not (':' or '+' or '-' or '.' or (>= '0' and <= '9')))
                break;
            if (c == ':')
                return i + 1;
        }

        return 0;
    }

    // Section 5.2.3.
    private static string Merge(Components origin, string path) =>
        origin.Authority.Length > 0 && origin.Path.Length == 0
            ? "/" + path
            : origin.Path[..(origin.Path.LastIndexOf('/') + 1)] + path;

    // Section 5.2.4, one segment at a time.
    private static string RemoveDotSegments(string path)
    {
        if (path.Length == 0 || (path[0] != '.' && !path.Contains("/.")))
            return path;

        var output = new StringBuilder(path.Length);
        for (int start = 0, end; start < path.Length; start = end)
        {
            bool slash = path[start] == '/';
            int name = slash ? start + 1 : start;
            end = path.IndexOf('/', name) is >= 0 and var next ? next : path.Length;
            if (end - name is not (1 or 2) || path[name] != '.' || path[end - 1] != '.')
            {
                output.Append(path, start, end - start);
            }
            else if (!slash)
            {
                end++;
            }
            else
            {
                if (end - name == 2)
                    RemoveLastSegment(output);
                if (end == path.Length)
                    output.Append('/');
            }
        }

        return output.ToString();
    }

    private static void RemoveLastSegment(StringBuilder path)
    {
        int length = path.Length;
        while (length > 0 && path[length - 1] != '/')
            length--;
        path.Length = Math.Max(length - 1, 0);
    }

    /// <summary>The five components of section 3, each with its delimiter, so that an absent one is empty.</summary>
    private readonly record struct Components(string Scheme, string Authority, string Path, string Query, string Fragment)
    {
        public static Components Of(string iri)
        {
            int authority = SchemeEnd(iri);
            int fragment = Find('#', authority, iri.Length);
            int query = Find('?', authority, fragment);
            int path = query - authority >= 2 && iri[authority] == '/' && iri[authority + 1] == '/'
                ? Find('/', authority + 2, query)
                : authority;
            return new(iri[..authority], iri[authority..path], iri[path..query], iri[query..fragment], iri[fragment..]);

            int Find(char delimiter, int start, int end) => iri.IndexOf(delimiter, start, end - start) is >= 0 and var at ? at : end;
        }
    }
}
