using static QueryCompiler.Tests.Remote.Samples;

namespace QueryCompiler.Tests.Remote;

public sealed class RemoteAccessTests : IDisposable
{
    private const string Data = "<#s> <p> 1 .";

    private readonly LoopbackWeb web = new();
    private readonly QuadStore store = new();

    public void Dispose()
    {
        web.Dispose();
        store.Dispose();
    }

    [Fact]
    public void Nothing_is_reached_by_default()
    {
        Should.Throw<AccessRefusedException>(() => Compile($"ASK {{ SERVICE <{web.Root}> {{ }} }}").Ask(store))
            .Message.ShouldContain("RemoteAccess.Hosts");
        Refused(web.Root.AbsoluteUri, RemoteAccess.None);
        Compile($"ASK {{ SERVICE SILENT <{web.Root}> {{ }} }}").Ask(store).ShouldBeTrue();
        web.Requests.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("a.test", "https://A.test:8443/d", true)]
    [InlineData("a.test:80", "http://a.test/d", true)]
    [InlineData("a.test:80", "https://a.test/d", false)]
    [InlineData("a.test", "http://b.a.test/d", false)]
    [InlineData("a.test", "http://a.test.b.test/d", false)]
    [InlineData("a.test", "http://a.test@b.test/d", false)]
    [InlineData("a.test", "ftp://a.test/d", false)]
    [InlineData("*.a.test", "http://b.a.test/d", true)]
    [InlineData("*.a.test", "http://ba.test/d", false)]
    public void A_listed_host_is_reached(string host, string address, bool allowed)
    {
        web.Map(allowed ? new Uri(address).AbsoluteUri : "http://b.test/d", "text/turtle", Data);
        if (allowed)
            Load(address, Allowing(host));
        else
            Refused(address, Allowing(host));
        (web.Requests.Count, store.Count).ShouldBe(allowed ? (1, 1) : (0, 0));
    }

    [Theory]
    [InlineData("")]
    [InlineData("*")]
    [InlineData("http://a.test")]
    [InlineData("a.test/sparql")]
    [InlineData("a.test:port")]
    public void An_entry_that_is_no_host_is_refused(string host) => Should.Throw<ArgumentException>(() => Allowing(host));

    [Fact]
    public void Each_redirect_is_checked()
    {
        web.Redirect("http://a.test/d", "/e");
        web.Redirect("http://a.test/e", "http://b.test/d", 303);
        web.Map("http://b.test/d", "text/turtle", Data);
        Refused("http://a.test/d", Allowing("a.test")).ShouldContain("b.test");
        web.Requests.Count.ShouldBe(2);

        Load("http://a.test/d", Allowing("a.test", "b.test"));
        store.Match().Single().Subject.ShouldBe(new Iri("http://b.test/d#s"));
    }

    [Fact]
    public void A_redirected_service_still_gets_its_query()
    {
        web.Redirect("http://a.test/old", "http://a.test/new", 301);
        web.Serve("http://a.test/new", store);
        Compile("SELECT * { SERVICE <http://a.test/old> { BIND (1 AS ?x) } }").Select(store, options: web.Options).Show().ShouldBe("1");
    }

    [Fact]
    public void Redirects_end()
    {
        web.Redirect("http://a.test/d", "/d");
        Should.Throw<UpdateException>(() => Load("http://a.test/d", Allowing("a.test"))).Message.ShouldContain("redirects more than");
    }

    [Fact]
    public void The_answer_is_refused_if_the_client_itself_followed_a_redirect()
    {
        using var following = new LoopbackWeb(clientFollowsRedirects: true);
        following.Redirect("http://a.test/d", "http://b.test/d");
        following.Map("http://b.test/d", "text/turtle", Data);
        Refused("http://a.test/d", Allowing("a.test") with { HttpClient = following.Client });
    }

    [Fact]
    public void A_file_is_read_only_where_allowed_and_never_through_a_redirect()
    {
        using var folder = new ScratchFolder();
        string file = new Uri(folder.Write("my data.ttl", Data)).AbsoluteUri;
        web.Redirect("http://a.test/d", file);
        Refused(file, web.Options.RemoteAccess).ShouldContain("RemoteAccess.LocalFiles");
        Refused("http://a.test/d", web.Options.RemoteAccess with { LocalFiles = true });

        Load(file, new() { LocalFiles = true });
        store.Count.ShouldBe(1);
    }

    private RemoteAccess Allowing(params string[] hosts) => new() { Hosts = hosts, HttpClient = web.Client };

    private void Load(string address, RemoteAccess access) =>
        Engines.Shared.Update(store, $"LOAD <{address}>", options: new() { RemoteAccess = access });

    private string Refused(string address, RemoteAccess access)
    {
        UpdateException failure = Should.Throw<UpdateException>(() => Load(address, access));
        store.Count.ShouldBe(0);
        return failure.InnerException.ShouldBeOfType<AccessRefusedException>().Message;
    }
}
