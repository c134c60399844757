using System.Text.Json;
using System.Text.RegularExpressions;
using NerLsp.Review.Findings;
using NerLsp.Tests.Support;

namespace NerLsp.Tests.Released;

/// <summary>All that <c>v1/expected/surface.json</c> lists must stay. Anything may be added.</summary>
public sealed class SurfaceTests : IDisposable
{
    private readonly TestFolder _folder = TestFolder.CopyOf("Released/v1");

    private JsonElement Surface => JsonElement.Parse(_folder.Read("expected/surface.json"));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Every_command_has_its_flags_and_their_values()
    {
        foreach (var command in Surface.GetProperty("flags").EnumerateObject())
        {
            var help = _folder.Run($"{command.Name} --help").Output;
            foreach (var flag in command.Value.EnumerateObject())
            {
                var entry = Regex.Match(help, $@"^  {flag.Name}( <(?<values>\S+)>)? ", RegexOptions.Multiline);
                Assert.True(entry.Success, $"{command.Name} has lost {flag.Name}");
                AssertStillThere(flag.Value, entry.Groups["values"].Value.Split('|'));
            }
        }
    }

    [Fact]
    public void Every_report_has_its_fields() => Assert.All(
        Surface.GetProperty("fields").EnumerateObject(), run =>
            AssertStillThere(run.Value, FieldsIn(_folder.Run(run.Name).Json)));

    [Fact]
    public void Every_code_is_in_the_catalogue() =>
        AssertStillThere(Surface.GetProperty("codes"), FindingKind.All.Select(kind => kind.Code));

    [Fact]
    public void The_extension_has_its_commands_settings_and_colours()
    {
        var released = Surface.GetProperty("extension");
        var manifest = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "package.json"));
        var now = JsonElement.Parse(manifest).GetProperty("contributes");
        var settings = now.GetProperty("configuration").GetProperty("properties").EnumerateObject();

        AssertStillThere(released.GetProperty("commands"), ValuesOf(now.GetProperty("commands"), "command"));
        AssertStillThere(released.GetProperty("colors"), ValuesOf(now.GetProperty("colors"), "id"));
        AssertStillThere(released.GetProperty("settings"), settings.Select(setting => setting.Name));
    }

    private static void AssertStillThere(JsonElement released, IEnumerable<string> now) =>
        Assert.Empty(released.EnumerateArray().Select(name => name.GetString()).Except(now));

    private static IEnumerable<string> ValuesOf(JsonElement list, string key) =>
        list.EnumerateArray().Select(item => item.GetProperty(key).GetString()!);

    private static IEnumerable<string> FieldsIn(JsonElement value, string prefix = "") => value.ValueKind switch
    {
        JsonValueKind.Object => value.EnumerateObject()
            .SelectMany(field => FieldsIn(field.Value, $"{prefix}{field.Name}.").Append(prefix + field.Name)),
        JsonValueKind.Array => value.EnumerateArray().SelectMany(item => FieldsIn(item, prefix)),
        _ => [],
    };
}
