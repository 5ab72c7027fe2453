namespace QueryCompiler.AspNetCore;

/// <summary>A request is refused. The client gets the status and the message.</summary>
internal sealed class RequestException(int status, string message) : Exception(message)
{
    public int Status => status;

    public static RequestException Bad(string message) => new(StatusCodes.Status400BadRequest, message);

    public static RequestException Unsupported(string message) => new(StatusCodes.Status415UnsupportedMediaType, message);
}
