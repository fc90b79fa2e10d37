import { type FieldPath, seedDocument, setField } from '@punchline/document';
import { Editor } from '@punchline/editor';
import { Awareness } from 'y-protocols/awareness';
import * as Y from 'yjs';
import { planFrames } from './helpers/plan-frames';
import { rodFloor } from './helpers/rod-floor';
import { percentile, timed } from './helpers/statistics';

const ROUNDS = 600;
const WARM_UP = 200;
const rounded = (value: number): number => Number(value.toFixed(2));

/** Each alternates between two values. */
const EDITS: Record<string, (editor: Editor, odd: number) => [ref: string, path: FieldPath, value: unknown]> =
  {
    'A load': (editor, odd) => [supportOf(editor), ['loads', 0, 'V'], 500 + odd],
    'A row': (editor, odd) => [supportOf(editor), ['reinforcement', 'rows', 3, 'distance'], 560 + 5 * odd],
    'A position': (editor, odd) => [supportOf(editor), ['at', 1], 10 * odd],
    'An opening': (editor, odd) => [
      editor.state.scene.openings[0]?.ref ?? '',
      ['outline', 0, 0],
      15_600 + 10 * odd,
    ],
  };

/** On either floor, the third is an edge column beside the first opening. */
const supportOf = ({ state }: Editor): string => state.slab?.supports[2]?.ref ?? '';

function open(count: number): { editor: Editor; close(): void } {
  const doc = new Y.Doc();
  seedDocument(doc, rodFloor(count));
  const awareness = new Awareness(doc);
  const editor = new Editor(doc, awareness);
  editor.connect();
  return { editor, close: () => awareness.destroy() };
}

/** The floors take turns, so that both meet the same compiler and the same load on the machine. */
export function editTimes(): void {
  const floors = [open(20), open(2000)];
  const rows = Object.entries(EDITS).map(([edit, make]) => {
    const rounds = Array.from({ length: ROUNDS }, (_, round) =>
      floors.map(({ editor }) => {
        const before = editor.state.results.get(supportOf(editor));
        const [, ms] = timed(() => editor.edit((doc) => setField(doc, ...make(editor, 1 - (round % 2)))));
        if (editor.state.results.get(supportOf(editor)) === before)
          throw new Error('Nothing was checked again.');
        return ms;
      }),
    ).slice(WARM_UP);
    const [small = NaN, large = NaN] = floors.map((_, index) =>
      percentile(
        rounds.map((times) => times[index] ?? NaN),
        0.5,
      ),
    );
    return { edit, '20: ms': rounded(small), '2,000: ms': rounded(large), '×': rounded(large / small) };
  });
  for (const floor of floors) floor.close();
  console.table(rows);
}

export async function frameTimes(): Promise<void> {
  const [small = [], large = []] = await planFrames([rodFloor(10), rodFloor(500)]);
  console.table(
    large.map(({ gesture, interval, work }, index) => ({
      gesture,
      '10: frame ms': rounded(small[index]?.interval ?? NaN),
      '500: frame ms': rounded(interval),
      '× frame': rounded(interval / (small[index]?.interval ?? NaN)),
      '10: work ms': rounded(small[index]?.work ?? NaN),
      '500: work ms': rounded(work),
    })),
  );
}

export async function run(): Promise<void> {
  editTimes();
  await frameTimes();
}
