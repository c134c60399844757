import { type DynamicFeature, LanguageClient, type StaticFeature } from 'vscode-languageclient/node';

/** The extension paints nested entities itself, and only pushed diagnostics show the start of a large file early. */
const unwanted = ['textDocument/semanticTokens', 'textDocument/diagnostic'];

/** A client without the standard features that the server has for other editors. */
export class LeanClient extends LanguageClient {
  override registerFeature(feature: StaticFeature | DynamicFeature<unknown>): void {
    if (!('registrationType' in feature && unwanted.includes(feature.registrationType.method))) super.registerFeature(feature);
  }
}
