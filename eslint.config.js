import js from '@eslint/js';
import stylistic from '@stylistic/eslint-plugin';
import globals from 'globals';

export default [
  { ignores: ['artifacts/', '**/bin/', '**/obj/'] },
  js.configs.recommended,
  stylistic.configs.customize({ semi: true, braceStyle: '1tbs', arrowParens: false }),
  {
    languageOptions: { globals: globals.browser },
    rules: {
      '@stylistic/arrow-parens': ['error', 'as-needed'],
      '@stylistic/max-len': ['error', 140],
      '@stylistic/list-style': 'off',
      '@stylistic/quotes': ['error', 'single', { avoidEscape: true }],
      'curly': 'error',
      'eqeqeq': 'error',
      'prefer-const': 'error',

      // Text must never become markup.
      'no-restricted-properties': ['error', { property: 'innerHTML' }, { property: 'outerHTML' }, { property: 'insertAdjacentHTML' }],
    },
  },
  { files: ['**/audio-worklet.js'], languageOptions: { globals: globals.audioWorklet } },
  { files: ['tests/**', 'benchmarks/**'], languageOptions: { globals: { ...globals.node, Phaser: 'readonly' } } },
];
