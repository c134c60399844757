using System.CommandLine;
using System.Globalization;
using NerLsp.Review.Findings;
using NerLsp.Tagging.Languages;

namespace NerLsp.Cli.Commands;

/// <summary>The arguments and options that mean the same in several commands.</summary>
internal static class SharedOptions
{
    public static Argument<string[]> Paths(string description = "Files, or folders to search")
    {
        var paths = new Argument<string[]>("PATH") { Description = description, Arity = ArgumentArity.OneOrMore };
        paths.Validators.Add(result =>
        {
            // The parser takes a misspelt option for one more path.
            if (result.Tokens.FirstOrDefault(token => token.Value is ['-', _, ..] && !Path.Exists(token.Value)) is { } unknown)
                result.AddError($"Unknown option '{unknown.Value}'.");
        });
        return paths;
    }

    public static Option<string?> Model() =>
        new("--model")
        {
            Description = "A model file, or a shipped model's name; by default that of the text's language",
            HelpName = "M",
        };

    public static Option<string> Format(params string[] formats)
    {
        var format = new Option<string>("--format")
        {
            Description = "The form of the output",
            DefaultValueFactory = _ => formats[0],
        };
        return format.OneOf(formats);
    }

    public static Option<T> OneOf<T>(this Option<T> option, params IReadOnlyList<string> values)
    {
        option.HelpName = string.Join('|', values);
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !values.Contains(token.Value))
                result.AddError($"{option.Name} must be one of {string.Join(", ", values)}, not '{token.Value}'.");
        });
        return option;
    }

    public static Option<int?> Count(string name, string description, int least, int most) => new(name)
    {
        Description = description,
        HelpName = "N",
        CustomParser = result =>
        {
            if (int.TryParse(result.Tokens[0].Value, CultureInfo.InvariantCulture, out var value)
                && value >= least
                && value <= most)
                return value;
            result.AddError($"{name} must be a whole number from {least} to {most}, not '{result.Tokens[0].Value}'.");
            return null;
        },
    };

    public static Option<string?> Language()
    {
        var language = new Option<string?>("--language") { Description = "The corpus's language, such as vi", HelpName = "L" };
        language.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !LanguageCodes.IsCode(token.Value))
                result.AddError($"--language must be a code such as vi, not '{token.Value}'.");
        });
        return language;
    }

    public static Option<double?> MinConfidence() => new("--min-confidence")
    {
        Description =
            $"Report findings of at least this confidence; {ReviewOptions.DefaultMinConfidence} by default, and 0 lists all",
        HelpName = "P",
        CustomParser = result =>
        {
            if (double.TryParse(result.Tokens[0].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                && value is >= 0 and <= 1)
                return value;
            result.AddError($"--min-confidence must be a number from 0 to 1, not '{result.Tokens[0].Value}'.");
            return null;
        },
    };
}
