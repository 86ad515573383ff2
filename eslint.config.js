import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const VIEWS = ['chart', 'plots', 'panels', 'ui'];
const BROWSER = ['window', 'document', 'navigator', 'localStorage'];

/** Data flows formats → store → views. A layer may not import the layers or packages listed for it. */
function border(layer, layers, packages = []) {
  const group = [...layers.map((name) => `../**/${name}/**`), ...packages];
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ group, message: `${layer} may not depend on this.` }] }],
    },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'lib', 'test-results']),
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  { files: ['src/**'], extends: [reactHooks.configs.flat.recommended] },
  border('core', ['formats', 'store', 'locales', 'examples', ...VIEWS], ['react', 'react-dom', 'zustand']),
  border('formats', ['store', 'examples', ...VIEWS], ['react', 'react-dom', 'zustand']),
  border('store', VIEWS, ['react-dom']),
  border('ui', ['store', 'chart', 'plots', 'panels']),
  border('chart', ['panels', 'plots']),
  border('plots', ['panels', 'chart']),
  { files: ['src/core/**', 'src/formats/**'], rules: { 'no-restricted-globals': ['error', ...BROWSER] } },
);
