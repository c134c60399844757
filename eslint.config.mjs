import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const browserScripts = 'server/NerLsp.Cli/Output/Html/*.js';

export default defineConfig(
  globalIgnores(['artifacts/', '**/bin/', '**/obj/', '**/dist/']),
  js.configs.recommended,
  {
    rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-shadow': 'error' },
  },
  { ignores: [browserScripts], languageOptions: { globals: globals.node } },
  { files: [browserScripts], languageOptions: { globals: globals.browser, sourceType: 'script' } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
);
