import js from '@eslint/js'
import globals from 'globals'
import typescript from 'typescript-eslint'

const hostUnicode = 'The result would depend on the Unicode data or locale of the host.'

export default [
  { ignores: ['.dev', 'build', 'dist', 'site', 'test/libraries/ponystring-*'] },
  js.configs.recommended,
  ...typescript.configs.strict.map(config => ({ ...config, files: ['**/*.ts'] })),
  {
    files: ['**/*.jsx'],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    // ESLint does not count a tag as a use of its component.
    rules: { 'no-unused-vars': ['error', { varsIgnorePattern: '^[A-Z]' }] },
  },
  // A library about text has every reason to match control characters and lone marks.
  { rules: { 'no-control-regex': 'off', 'no-misleading-character-class': 'off' } },
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**'],
    rules: {
      eqeqeq: 'error',
      // The check for misuse reads `arguments`, since a rest parameter would show in the types.
      'prefer-rest-params': 'off',
      // Const enums group named masks and sizes, which tsc inlines. They may repeat or be derived.
      '@typescript-eslint/no-duplicate-enum-values': 'off',
      '@typescript-eslint/prefer-literal-enum-member': 'off',
      'no-restricted-globals': ['error', 'Intl'],
      'no-restricted-properties': [
        'error',
        ...['normalize', 'localeCompare', 'toLocaleLowerCase', 'toLocaleUpperCase'].map(
          property => ({ property, message: hostUnicode }),
        ),
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'Literal[regex.pattern=/\\\\[pPsS]/]', message: hostUnicode },
        {
          selector: 'Literal[regex.flags=/[uv]/]',
          message: 'Hermes mishandles lone surrogates under this flag.',
        },
      ],
    },
  },
  // Its index says what the namespaces are for.
  { files: ['src/literal/**'], rules: { '@typescript-eslint/no-namespace': 'off' } },
  // The lite edition asks the engine on purpose, and tries it first.
  {
    files: ['src/**/lite/**'],
    rules: { 'no-restricted-properties': 'off', 'no-restricted-syntax': 'off' },
  },
]
