import js from '@eslint/js';
import next from '@next/eslint-plugin-next';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point one way: a part may import only from the layers above its own. */
const LAYERS = [
  ['geometry'],
  ['core'],
  ['drawing', 'inputs'],
  ['document', 'exchange', 'report'],
  ['ordering'],
  ['editor', 'cli', 'server'],
  ['app'],
];
const TESTS = ['**/*.test.{ts,tsx}', '**/test/**', 'e2e/**'];

const isPackage = (part) => part !== 'server' && part !== 'app';
const folderOf = (part) => (isPackage(part) ? `packages/${part}` : part);
const importOf = (part) => (isPackage(part) ? `^@punchline/${part}$` : `^@${part}/`);

function forbiddenImports(part, layer) {
  const others = LAYERS.slice(layer)
    .flat()
    .filter((other) => other !== part);
  return [
    ...others.map((other) => ({ regex: importOf(other), message: `${part} may not import ${other}.` })),
    {
      regex: `^(\\.\\./)+(packages/|server/|app/|(${LAYERS.flat().join('|')})/src)`,
      message: 'Import another part by its alias.',
    },
    ...(layer <= 2 ? [{ regex: '^node:', message: `${part} is pure and also runs in the browser.` }] : []),
    ...(part === 'app'
      ? [{ regex: '^@server/', allowTypeImports: true, message: 'Reach the server through tRPC.' }]
      : []),
  ];
}

export default defineConfig(
  globalIgnores(['.next', 'dist', 'data', '**/generated', 'test-results', 'next-env.d.ts']),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.strict] },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['app/**/*.{ts,tsx}', 'packages/editor/**/*.{ts,tsx}'],
    extends: [hooks.configs.flat.recommended, next.configs.recommended],
  },
  {
    files: ['app/**/*.{ts,tsx}'],
    ignores: ['app/_workspace/**', 'app/_project/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: '[source.value=/_workspace/]',
          message:
            "Only the project's page mounts the workspace. Views that others share belong in app/_design.",
        },
      ],
    },
  },
  {
    files: ['server/**/*.ts'],
    ignores: [...TESTS, 'server/api/**', 'server/*/router.ts', 'server/{application,door,serve,index}.ts'],
    rules: {
      // All that the ignored files hold is out of reach, so tRPC cannot come in by a detour.
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^@trpc/|/api/|/(router|application|door|serve)$|^\\.\\.?(/index)?$',
              message: 'A use case knows nothing of tRPC: it takes a Caller and throws a Refusal.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['packages/core/src/codes/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '/(systems|automatic)/', message: 'A code asks for steel through its family.' },
          ],
        },
      ],
    },
  },
  LAYERS.flatMap((parts, layer) =>
    parts.map((part) => ({
      files: [`${folderOf(part)}/**/*.{ts,tsx}`],
      ignores: TESTS,
      rules: {
        '@typescript-eslint/no-restricted-imports': ['error', { patterns: forbiddenImports(part, layer) }],
      },
    })),
  ),
);
