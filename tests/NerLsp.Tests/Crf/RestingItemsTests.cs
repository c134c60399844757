using NerLsp.Crf.Training;

namespace NerLsp.Tests.Crf;

public class RestingItemsTests
{
    [Fact]
    public void Sure_items_rest_for_some_visits_and_a_run_of_them_with_one_label_is_one_item()
    {
        int[] labels = [0, 0, 0, 1, 1, 0];
        var data = new Dataset();
        foreach (var _ in labels) data.FeaturesOfItem.Add([]);
        data.EndSequence();
        var items = new RestingItems(new(data, new([[0], [1]], (_, _) => true), labels, [0]), visits: 1);

        items.Visit(0);
        for (var place = 0; place < labels.Length; place++) items.Note(place, probability: place == 4 ? 0.9f : 1);
        items.Visit(0);
        Assert.Equal([RestingItems.Resting, RestingItems.Resting, 4, RestingItems.Resting], items.Items.ToArray());
        Assert.Equal([0, 1, 1, 0], items.Gold.ToArray());

        items.Visit(0);
        Assert.Equal([0, 1, 2, 3, 4, 5], items.Items.ToArray());
    }
}
