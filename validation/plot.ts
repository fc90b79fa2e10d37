export interface Series {
  readonly label: string;
  readonly colour: string;
  readonly marker: 'circle' | 'square';
  readonly points: readonly (readonly [x: number, y: number])[];
}

/** Test over calculated load, against something on the horizontal axis. */
export interface Panel {
  readonly title: string;
  readonly xLabel: string;
  readonly xTicks: readonly number[];
  readonly series: readonly Series[];
}

const WIDTH = 440;
const HEIGHT = 360;
const FRAME = { left: 56, right: 420, top: 60, bottom: 310 };
const RATIO_TICKS = [0, 0.5, 1, 1.5, 2, 2.5];
const COLUMNS = 2;

function scaleOf(ticks: readonly number[], from: number, to: number): (value: number) => number {
  const [least, most] = [Math.min(...ticks), Math.max(...ticks)];
  return (value) => {
    if (!(value >= least && value <= most)) throw new RangeError(`${value} lies outside the plot.`);
    return Math.round(10 * (from + ((value - least) / (most - least)) * (to - from))) / 10;
  };
}

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
}

function marker({ marker: shape, colour }: Series, x: number, y: number, size: number): string {
  return shape === 'circle'
    ? `<circle cx="${x}" cy="${y}" r="${size}" fill="${colour}"/>`
    : `<path d="M${x} ${y}m-${size} -${size}h${2 * size}v${2 * size}h-${2 * size}z" fill="${colour}"/>`;
}

function drawPanel({ title, xLabel, xTicks, series }: Panel): string[] {
  const { left, right, top, bottom } = FRAME;
  const x = scaleOf(xTicks, left, right);
  const y = scaleOf(RATIO_TICKS, bottom, top);
  const centred = 'text-anchor="middle"';
  return [
    text(left, 24, title, 'font-size="14" font-weight="bold"'),
    ...RATIO_TICKS.flatMap((tick) => [
      `<path d="M${left} ${y(tick)}H${right}" stroke="${tick === 1 ? '#222' : '#ddd'}"/>`,
      text(left - 8, y(tick) + 4, tick.toFixed(1), 'text-anchor="end"'),
    ]),
    ...xTicks.flatMap((tick) => [
      `<path d="M${x(tick)} ${top}V${bottom}" stroke="#ddd"/>`,
      text(x(tick), bottom + 16, String(tick), centred),
    ]),
    text((left + right) / 2, bottom + 36, xLabel, centred),
    text(-(top + bottom) / 2, 18, 'Test load / calculated load', `${centred} transform="rotate(-90)"`),
    ...series.flatMap((one, index) => [
      marker(one, left + 4 + index * 180, 42, 4),
      text(left + 14 + index * 180, 46, one.label),
      '<g fill-opacity="0.65">',
      ...one.points.map(([across, ratio]) =>
        marker(one, x(across), y(ratio), one.points.length > 50 ? 2 : 4),
      ),
      '</g>',
    ]),
  ];
}

export function drawPlot(panels: readonly Panel[]): string {
  const size = `width="${COLUMNS * WIDTH}" height="${Math.ceil(panels.length / COLUMNS) * HEIGHT}"`;
  const drawn = panels.map((panel, index) => {
    const place = `${(index % COLUMNS) * WIDTH} ${Math.floor(index / COLUMNS) * HEIGHT}`;
    return `<g transform="translate(${place})">${drawPanel(panel).join('')}</g>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#222">`,
    `<rect ${size} fill="#fff"/>`,
    ...drawn,
    '</svg>\n',
  ].join('\n');
}
