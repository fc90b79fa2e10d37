import { point, widthAlong } from '@punchline/geometry';
import type { Load } from '../design/schema';
import { OWN_CHOICE } from '../result/sources';
import { stepWriter, type Trace } from '../result/trace';
import type { Site } from './site';

/** Opens a trace with the inputs that every code needs. */
export function explainInputs(trace: Trace, { properties, d, footprint }: Site, { V, Mx, My }: Load): void {
  const step = stepWriter(trace);
  trace.section('section.inputs');
  step('V', V, 'V_{Ed}', 'kN');
  if (Mx) step('Mx', Mx, 'M_{Ed,x}', 'kNm');
  if (My) step('My', My, 'M_{Ed,y}', 'kNm');
  step('h', properties.h, 'h', 'mm');
  step('dx', properties.dx, 'd_x', 'mm');
  step('dy', properties.dy, 'd_y', 'mm');
  step('d', d, 'd', 'mm', '\\frac{[dx] + [dy]}{2}');
  step('fck', properties.fck, 'f_{ck}', 'MPa');
  if (!footprint.isCut) return;
  step('underSlabX', widthAlong(footprint.body, point(1, 0)), 'c_x', 'mm', undefined, OWN_CHOICE);
  step('underSlabY', widthAlong(footprint.body, point(0, 1)), 'c_y', 'mm', undefined, OWN_CHOICE);
}
