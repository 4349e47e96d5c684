import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A folder imports only from the rows above its own.
const layers = [
  ['errors'],
  ['dims'],
  ['strided'],
  ['values'],
  ['kernels'],
  ['variable'],
  ['indexes'],
  ['labeled'],
  ['array'],
  ['lazy'],
  ['dataset'],
  ['io', 'physics', 'testing'],
  ['plot', 'cli'],
];

const layering = layers.flatMap((row, depth) =>
  row.map((folder) => {
    const forbidden = layers
      .slice(depth)
      .flat()
      .filter((other) => other !== folder);
    const pattern = {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `src/${folder} may import only from the folders listed above it in eslint.config.js.`,
    };
    return {
      files: [`src/${folder}/**`],
      rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
    };
  }),
);

export default tseslint.config(
  { ignores: ['**/dist', '**/*.generated.ts'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-implied-eval': 'error',
      // `{}` is how the types spell "no coordinates" and "not null".
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowObjectTypes: 'always', allowInterfaces: 'with-single-extends' },
      ],
    },
  },
  {
    files: ['src/**'],
    rules: {
      // Classes declare the methods that `defineMethods` gives them in an interface of their name.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // A type test is often a bare expression that must, or must not, compile.
    files: ['types-test/**'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  layering,
);
