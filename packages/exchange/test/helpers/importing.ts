import { existsSync, readFileSync } from 'node:fs';
import { exchangeText, loadImport } from '@punchline/exchange';

export const SLAB = {
  id: 'S',
  code: 'en1992-2004',
  properties: { h: 300, dx: 260, dy: 245, fck: 30, rhoX: 0.01, rhoY: 0.01 },
};

const SHARED = new URL('../../../../../shared/', import.meta.url);
export const hasSamples = existsSync(new URL('samples', SHARED));
export const sample = (name) => readFileSync(new URL(`samples/${name}`, SHARED));

/** Opens a file, and gives the function that previews it. Every message of a preview must have its words. */
export async function opened(content, name = '') {
  const { openSource, previewImport } = await loadImport();
  const source = await openSource(typeof content === 'string' ? new TextEncoder().encode(content) : content, {
    name,
  });
  return (answers = {}, slab = SLAB) => {
    const lists = Object.entries(answers).map(([option, value]) => [option, [value].flat()]);
    const preview = previewImport(source, slab, Object.fromEntries(lists));
    const words = (messages) => messages.filter(Boolean).map((message) => exchangeText(message));
    words(
      preview.settings.flatMap(({ option, question, choices }) => [
        { key: `setting.${option}` },
        question,
        ...choices.map(({ label }) => label),
      ]),
    );
    return {
      ...preview,
      supports: preview.slab?.supports,
      asked: preview.settings.filter(({ question }) => question).map(({ option }) => option),
      faults: words(preview.faults.map(({ message }) => message)),
      warnings: words(preview.warnings).join('\n'),
      notes: words(preview.notes).join('\n'),
      skipped: words(preview.skipped).join('\n'),
      changes: preview.changes.map(
        ({ id, of, kind, details }) => `${id || of} ${kind}: ${words(details).join('; ')}`,
      ),
    };
  };
}

export const imported = async (content, answers?, slab?) => (await opened(content))(answers, slab);

export const refusalOf = (content, name?) =>
  opened(content, name).then(
    () => 'accepted',
    (error) => error.reason?.key ?? error,
  );

/** The shoelace formula. */
export function areaOf(outline) {
  const [x0, y0] = outline[0];
  const twice = outline.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = outline[(index + 1) % outline.length];
    return sum + (x - x0) * (nextY - y0) - (nextX - x0) * (y - y0);
  }, 0);
  return Math.abs(twice / 2);
}
