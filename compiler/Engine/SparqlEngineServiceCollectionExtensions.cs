using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;
using QueryCompiler;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers a <see cref="SparqlEngine"/> with dependency injection.</summary>
public static class SparqlEngineServiceCollectionExtensions
{
    /// <summary>
    /// Adds one engine for the application, which logs through the application's logging. Every call's options apply, in order.
    /// </summary>
    public static IServiceCollection AddSparqlEngine(this IServiceCollection services, Action<SparqlEngineOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        if (configure is not null)
            services.AddSingleton(new Setting(configure));
        services.TryAddSingleton(provider =>
        {
            var options = new SparqlEngineOptions { LoggerFactory = provider.GetService<ILoggerFactory>() };
            foreach (Setting setting in provider.GetServices<Setting>())
                setting.Apply(options);
            return new SparqlEngine(options);
        });
        return services;
    }

    private sealed record Setting(Action<SparqlEngineOptions> Apply);
}
