import type { Box, Point } from '@punchline/geometry';

/** Straight lines as x1, y1, x2, y2 from `origin`, so that single precision serves survey coordinates too. */
export interface Underlay {
  readonly origin: Point;
  readonly segments: Float32Array;
}

export const UNDERLAY_SEGMENTS = 150_000;
const VERSION = 1;
const HEADER_BYTES = 24;
export const UNDERLAY_BYTES = HEADER_BYTES + 16 * UNDERLAY_SEGMENTS;

/** Little-endian: the version and the origin as doubles, then the segments as floats. */
export function encodeUnderlay({ origin, segments }: Underlay): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(HEADER_BYTES + 4 * segments.length));
  [VERSION, origin.x, origin.y].forEach((value, index) => view.setFloat64(8 * index, value, true));
  segments.forEach((value, index) => view.setFloat32(HEADER_BYTES + 4 * index, value, true));
  return new Uint8Array(view.buffer);
}

export function decodeUnderlay(bytes: Uint8Array): Underlay | undefined {
  const count = (bytes.length - HEADER_BYTES) / 4;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (count < 0 || count % 4 !== 0 || view.getFloat64(0, true) !== VERSION) return undefined;
  const origin = { x: view.getFloat64(8, true), y: view.getFloat64(16, true) };
  const segments = new Float32Array(count).map((_, index) => view.getFloat32(HEADER_BYTES + 4 * index, true));
  return Number.isFinite(origin.x + origin.y) && segments.every(Number.isFinite)
    ? { origin, segments }
    : undefined;
}

/** Visits the segments that may show in a box, leaving out those shorter than `least`. */
export function eachSegment(
  { origin, segments }: Underlay,
  box: Box,
  least: number,
  visit: (from: Point, to: Point) => void,
): void {
  for (let at = 0; at < segments.length; at += 4) {
    const [x1, y1] = [origin.x + (segments[at] ?? 0), origin.y + (segments[at + 1] ?? 0)];
    const [x2, y2] = [origin.x + (segments[at + 2] ?? 0), origin.y + (segments[at + 3] ?? 0)];
    if (Math.max(x1, x2) < box.minX || Math.min(x1, x2) > box.maxX) continue;
    if (Math.max(y1, y2) < box.minY || Math.min(y1, y2) > box.maxY) continue;
    if (Math.abs(x2 - x1) + Math.abs(y2 - y1) >= least) visit({ x: x1, y: y1 }, { x: x2, y: y2 });
  }
}
