import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const PACKAGES = fileURLToPath(new URL('.', import.meta.url));
const RESOLUTION = { moduleResolution: ts.ModuleResolutionKind.Bundler };

/** Only `import type` is erased: `import { type A }` still loads its module. An `import()` loads it later. */
function importsOf(file: string, withTypes: boolean): string[] {
  const { statements } = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  return statements.flatMap((statement) => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
    const name = (statement.moduleSpecifier as ts.StringLiteral | undefined)?.text;
    const clause = ts.isImportDeclaration(statement) ? statement.importClause : statement;
    // ESLint keeps the imports between packages pointing one way.
    if (!name?.startsWith('.') || (clause?.isTypeOnly && !withTypes)) return [];
    return ts.resolveModuleName(name, file, RESOLUTION, ts.sys).resolvedModule?.resolvedFileName ?? [];
  });
}

function circlesAmong(files: string[], next: (file: string) => string[]): string[][] {
  const seen = new Set<string>();
  const visit = (file: string, trail: string[]): string[][] => {
    if (trail.includes(file)) return [trail.slice(trail.indexOf(file))];
    if (seen.has(file)) return [];
    seen.add(file);
    return next(file).flatMap((other) => visit(other, [...trail, file]));
  };
  return files.flatMap((file) => visit(file, []));
}

function circlesIn(name: string, { withTypes = false } = {}): string[] {
  const folder = join(PACKAGES, name, 'src');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => join(folder, file));
  expect(importsOf(join(folder, 'index.ts'), withTypes)).not.toEqual([]);
  return circlesAmong(files, (file) => importsOf(file, withTypes)).map((circle) =>
    circle.map((file) => relative(folder, file)).join(' → '),
  );
}

test('a circle is found, and two ways to one file are none', () => {
  const imports = { a: ['b', 'c'], b: ['d'], c: ['d', 'e'], d: [], e: ['c'] };
  expect(circlesAmong(['a'], (file) => imports[file])).toEqual([['c', 'e']]);
});

const names = readdirSync(PACKAGES, { withFileTypes: true }).flatMap((entry) =>
  entry.isDirectory() ? [entry.name] : [],
);

test.each(names)('%s has no circle of run-time imports', (name) => {
  expect(circlesIn(name)).toEqual([]);
});

test.each(['drawing', 'editor'])('%s has no circle of type imports either', (name) => {
  expect(circlesIn(name, { withTypes: true })).toEqual([]);
});
