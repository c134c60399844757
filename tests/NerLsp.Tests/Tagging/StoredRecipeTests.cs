using System.Text.Json.Nodes;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Models;

namespace NerLsp.Tests.Tagging;

public sealed class StoredRecipeTests
{
    public static TheoryData<string> BuiltInNames => [.. Recipes.BuiltInNames];

    [Theory]
    [MemberData(nameof(BuiltInNames))]
    public void A_stored_recipe_reads_back_whole(string name)
    {
        var json = Recipes.ToJson(Recipes.Load(name));
        Assert.Equal(json, Recipes.ToJson(StoredRecipe.Read(json)));
    }

    // So a key that is added to the recipe cannot be forgotten in the reader.
    [Fact]
    public void Every_key_is_read()
    {
        var json = Recipes.ToJson(new() { Features = new() { Unigrams = { [Template.Word] = 1 } } });
        var root = JsonNode.Parse(json)!.AsObject();
        Assert.Equal(json, Recipes.ToJson(StoredRecipe.Read(json)));
        Spoil(root);

        void Spoil(JsonObject parent)
        {
            foreach (var (key, value) in parent.ToList())
            {
                if (value is JsonObject inner) Spoil(inner);
                parent[key] = new JsonArray(0.5);
                Assert.Throws<InvalidDataException>(() => StoredRecipe.Read(root.ToJsonString()));
                parent[key] = value;
            }
        }
    }
}
