using System.Text.Json;
using Json.Schema;
using NerLsp.Review.Findings;
using NerLsp.Tests.Support;
using NerLsp.Workspace.Configuration;
using static NerLsp.Tests.Support.Fixture;

namespace NerLsp.Tests.Cli;

public sealed class ConfigTests : IDisposable
{
    private static readonly string SchemaText = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "nerlsp.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(SchemaText);

    private readonly TestFolder _folder = new();

    public ConfigTests() => _folder.Write("tin/cu/a.muc", Tags("Tôi sống ở [P Hà Nội] từ nhỏ."));

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("{}", "wrong-type")]
    [InlineData("""{ "version": 1, "threshold": 1 }""", null)]
    [InlineData("""{ "version": 1.0 }""", "wrong-type")]
    [InlineData("""{ "severities": { "wrong-type": "off" } }""", null)]
    [InlineData("""{ "language": "sw" }""", null)]
    [InlineData("""{ "language": "sw", "model": "vi" }""", "wrong-type")]
    [InlineData("""{ "types": ["LOC", "ORG"] }""", "unknown-type")]
    [InlineData("""{ "aliases": { "PERSON": "LOCATION" }, "exclude": ["moi"] }""", null)]
    [InlineData("""{ "exclude": ["cu/"] }""", null)]
    [InlineData("""{ "exclude": ["tin/**/a.*"] }""", null)]
    public void The_config_is_found_by_walking_up(string config, string? code)
    {
        _folder.Write("nerlsp.json", config);
        var result = _folder.Run("check ~/tin/cu/a.muc --format json");
        Assert.Equal(code is null ? [] : [code], result.Codes);
        Assert.Equal(code is null ? 0 : 1, result.Status);
        Assert.True(Schema.Evaluate(JsonElement.Parse(config)).IsValid);
    }

    [Fact]
    public void The_nearest_config_wins_and_a_flag_overrules_it()
    {
        _folder.Write("nerlsp.json", "not read");
        _folder.Write("tin/nerlsp.json", "\uFEFF{ // strict\n \"threshold\": 1, \"include\": [\"*.muc\"], }");
        _folder.Write("tin/b.txt", Tags("[P ]"));
        Assert.Empty(_folder.Run("check ~/tin --format json").Codes);
        Assert.Equal(["wrong-type"], _folder.Run("check ~/tin --format json --min-confidence 0.3").Codes);
    }

    [Fact]
    public void A_model_path_starts_at_the_config_and_declared_types_give_the_spelling()
    {
        File.Copy(Path.Join(AppContext.BaseDirectory, "models", "vi.nerlsp"), _folder["m.nerlsp"]);
        _folder.Write("nerlsp.json", """{ "model": "m.nerlsp", "types": ["Place"], "aliases": { "Place": "LOC" } }""");
        _folder.Write("tin/raw.txt", "Ông Lê Văn Nam sống ở Hà Nội.");
        Assert.Equal("Ông Lê Văn Nam sống ở <ENAMEX TYPE=\"Place\">Hà Nội</ENAMEX>.", _folder.Run("tag ~/tin/raw.txt").Output);
    }

    [Theory]
    [InlineData("""{ "treshold": 0.5 }""", "\"treshold\" is not a known key; did you mean \"threshold\"?")]
    [InlineData("""{ "threshold": "high" }""", "\"threshold\" must be a number")]
    [InlineData("""{ "threshold": 50 }""", "\"threshold\" must be from 0 to 1")]
    [InlineData("""{ "exclude": "drafts" }""", "\"exclude\" must be a list")]
    [InlineData("""{ "types": ["PER", null] }""", "\"types\" must hold type names")]
    [InlineData("""{ "severities": { "wrong-type": "loud" } }""", "\"severities.wrong-type\" must be one of error, warning")]
    [InlineData("""{ "severities": { "typo": "off" } }""", "\"severities.typo\" is not a finding's code")]
    [InlineData("""{ "version": 2, "future": true }""", "\"version\" is 2")]
    public void A_mistake_is_named_by_its_key_and_fails_the_schema_too(string config, string message)
    {
        _folder.Write("nerlsp.json", config);
        _folder.Write("tin/b.muc", "");
        _folder.Run("check ~").AssertFails("nerlsp.json", message);
        Assert.False(Schema.Evaluate(JsonElement.Parse(config)).IsValid);
    }

    [Theory]
    [InlineData("""{ "encoding": "klingon" }""", "\"encoding\" is not a known encoding")]
    [InlineData("""{ "model": "gone.nerlsp" }""", "\"model\" names")]
    [InlineData("{\n \"model\" \"vi\" }", "line 2")]
    public void Mistakes_that_no_schema_sees_are_named_too(string config, string message)
    {
        _folder.Write("nerlsp.json", config);
        _folder.Run("check ~").AssertFails("nerlsp.json", message);
    }

    [Fact]
    public void A_config_in_a_code_page_gets_a_remedy_that_works()
    {
        _folder.Write("nerlsp.json", System.Text.Encoding.Latin1.GetBytes("""{ "exclude": ["Zürich"] }"""));
        _folder.Run("check ~").AssertFails("nerlsp.json", "save it as UTF-8");
    }

    [Fact]
    public void The_schema_has_every_key_and_every_code()
    {
        var keys = JsonElement.Parse(SchemaText).GetProperty("properties");
        Assert.Equal(
            ConfigJson.Default.ConfigFile.Properties.Select(key => key.Name), keys.EnumerateObject().Select(key => key.Name));
        Assert.Equal(
            FindingKind.All.Select(kind => kind.Code),
            keys.GetProperty("severities").GetProperty("properties").EnumerateObject().Select(key => key.Name));
    }
}
