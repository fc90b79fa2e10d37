import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { FILE_LIMITS, writeXlsx } from '@punchline/exchange';

const root = path.dirname(import.meta.dirname);
const DESIGN = {
  format: 'punchline/1',
  name: '',
  slabs: [{ id: 'S', code: 'en1992-2004', properties: { h: 300, dx: 260, dy: 245, fck: 30 } }],
};
/** Reports the command's own processor time and peak memory, which other work on the machine does not change. */
const METER = `data:text/javascript,process.on('exit',()=>{const u=process.resourceUsage();console.error('\\n'+(u.userCPUTime+u.systemCPUTime)/1e6,u.maxRSS/1024)})`;

function repeated(bytes: number, part: (index: number) => string): string {
  const parts: string[] = [];
  for (let size = 0; size < bytes;) size += (parts[parts.length] = part(parts.length)).length;
  return parts.join('');
}

/** A floor of 1000 columns, and furniture of loose lines up to the size. */
function drawing(bytes: number): string {
  const line = (layer: string, [x1, y1, x2, y2]: number[]): string =>
    `0\nLINE\n5\n1F\n100\nAcDbEntity\n8\n${layer}\n100\nAcDbLine\n10\n${x1}\n20\n${y1}\n30\n0.0\n11\n${x2}\n21\n${y2}\n31\n0.0\n`;
  const square = (layer: string, x: number, y: number, side: number): string =>
    [
      [x, y, x + side, y],
      [x + side, y, x + side, y + side],
      [x + side, y + side, x, y + side],
      [x, y + side, x, y],
    ]
      .map((ends) => line(layer, ends))
      .join('');
  const columns = Array.from({ length: 1000 }, (_, i) =>
    square('Columns', 4000 + 7000 * (i % 32), 4000 + 7000 * (i >> 5), 400),
  );
  const rest = repeated(bytes - 1e6, (i) =>
    square('Furniture', (i * 7919.37) % 225_000, (i * 104.729) % 225_000, 100 + (i % 900)),
  );
  return `0\nSECTION\n2\nENTITIES\n${square('Slab', 0, 0, 230_000)}${columns.join('')}${rest}0\nENDSEC\n0\nEOF\n`;
}

/** Ten storeys with a slab and 500 columns each, and the facets of other parts up to the size. */
function model(bytes: number): string {
  const lines = [
    '#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCDIRECTION((0.,0.,1.));',
    "#4=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#5=IFCUNITASSIGNMENT((#4));#6=IFCPROJECT('p',$,'P',$,$,$,$,$,#5);",
  ];
  let id = 6;
  const add = (entity: string): string => {
    lines.push(`#${++id}=${entity};`);
    return `#${id}`;
  };
  const placed = (at: number[]): string =>
    add(
      `IFCLOCALPLACEMENT($,${add(`IFCAXIS2PLACEMENT3D(${add(`IFCCARTESIANPOINT((${at.join('.,')}.))`)},$,$)`)})`,
    );
  const prism = (type: string, side: number, height: number, at: number[]): string => {
    const solid = add(
      `IFCEXTRUDEDAREASOLID(${add(`IFCRECTANGLEPROFILEDEF(.AREA.,$,$,${side}.,${side}.)`)},#2,#3,${height}.)`,
    );
    const shape = add(
      `IFCPRODUCTDEFINITIONSHAPE($,$,(${add(`IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(${solid}))`)}))`,
    );
    return add(`${type}('e${id}',$,'Concrete',$,$,${placed(at)},${shape},$,$)`);
  };
  for (let level = 0; level < 10; level++) {
    const z = 3000 * level;
    const storey = add(
      `IFCBUILDINGSTOREY('s${level}',$,'${level}',$,$,${placed([0, 0, z])},$,$,.ELEMENT.,${z}.)`,
    );
    const columns = Array.from({ length: 500 }, (_, i) =>
      prism('IFCCOLUMN', 400, 2700, [7000 * (i % 25), 7000 * Math.floor(i / 25), z]),
    );
    add(
      `IFCRELCONTAINEDINSPATIALSTRUCTURE('r${level}',$,$,$,(${[prism('IFCSLAB', 180_000, 300, [85_000, 85_000, z + 2700]), ...columns].join()}),${storey})`,
    );
  }
  const facets = repeated(bytes - 3e6, (i) => {
    const n = id + 1 + 6 * i;
    const points = [0, 1, 2].map(
      (k) => `#${n + k}=IFCCARTESIANPOINT((${(i * 1.37 + k).toFixed(6)},${(k * 9.1).toFixed(6)},2750.));\n`,
    );
    return `${points.join('')}#${n + 3}=IFCPOLYLOOP((#${n},#${n + 1},#${n + 2}));\n#${n + 4}=IFCFACEOUTERBOUND(#${n + 3},.T.);\n#${n + 5}=IFCFACE((#${n + 4}));\n`;
  });
  return `ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n${lines.join('\n')}\n${facets}ENDSEC;\nEND-ISO-10303-21;\n`;
}

/** 1000 supports with 100 loads each. */
function workbook(): Promise<Uint8Array> {
  const columns = [
    'Support',
    'x [m]',
    'y [m]',
    'Diameter [mm]',
    'Load case',
    'V [kN]',
    'Mx [kNm]',
    'My [kNm]',
  ].map((heading) => ({ heading }));
  const rows = Array.from({ length: 100_000 }, (_, i) => [
    `C${i % 1000}`,
    7 * (i % 40),
    7 * Math.floor((i % 1000) / 40),
    400,
    `ULS ${Math.floor(i / 1000)}`,
    500 + i / 97,
    i / 5003,
    -i / 7001,
  ]);
  return writeXlsx([{ name: 'Loads', columns, rows }]);
}

export async function run(): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), 'punchline-bench-'));
  const design = path.join(folder, 'design.json');
  const measure = (name: string, content: string | Uint8Array, ...options: string[]): void => {
    const file = path.join(folder, name);
    writeFileSync(file, content);
    const started = performance.now();
    const args = [
      '--import',
      METER,
      path.join(root, 'bin/punchline.js'),
      'import',
      file,
      '--into',
      design,
      ...options,
    ];
    const { status, stderr } = spawnSync(process.execPath, args, {
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
      maxBuffer: 1e8,
    });
    const lines = stderr.split('\n').filter(Boolean);
    const [seconds, megabytes] = (lines.at(-1) ?? '').split(' ').map(Number);
    const figures = `${((performance.now() - started) / 1000).toFixed(1)} s, ${seconds?.toFixed(1)} s of processor time, peak ${megabytes?.toFixed(0)} MiB`;
    console.log(
      `${name}, ${(statSync(file).size / 1e6).toFixed(0)} MB: ${figures}; exit ${status}: ${lines.at(-2)?.replace(`${file}: `, '')}`,
    );
    rmSync(file);
  };
  try {
    writeFileSync(design, JSON.stringify(DESIGN));
    spawnSync(process.execPath, [path.join(root, 'bin/punchline.js'), '--help']);
    measure('loads.xlsx', await workbook());
    for (const bytes of [51e6, FILE_LIMITS.dxf, FILE_LIMITS.dxf + 2e6])
      measure('plan.dxf', drawing(bytes), '--unit', 'mm');
    for (const bytes of [201e6, FILE_LIMITS.ifc]) measure('model.ifc', model(bytes), '--storey', '5');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
