const real = (value) => (Number.isInteger(value) ? `${value}.` : String(value));

/** Writes a small IFC model. Lengths are in the model's unit: mm, or with `prefix` '$', metres. */
export class IfcFile {
  private readonly lines: string[] = [];
  private readonly context;

  constructor(
    private readonly schema = 'IFC4',
    prefix = '.MILLI.',
  ) {
    this.context = this.add(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,${this.axes([0, 0, 0])},$)`);
    const unit = this.add(`IFCSIUNIT(*,.LENGTHUNIT.,${prefix},.METRE.)`);
    this.rooted('IFCPROJECT', `'P',$,$,$,$,(${this.context}),${this.add(`IFCUNITASSIGNMENT((${unit}))`)}`);
  }

  add(entity) {
    return `#${this.lines.push(`#${this.lines.length + 1}=${entity};`)}`;
  }

  rooted(type, rest) {
    return this.add(`${type}('${String(this.lines.length).padStart(22, '0')}',$,${rest})`);
  }

  point = (at) => this.add(`IFCCARTESIANPOINT((${at.map(real)}))`);
  direction = (along) => this.add(`IFCDIRECTION((${along.map(real)}))`);

  axes(at, x = [1, 0, 0], z = [0, 0, 1]) {
    const vector = (type, values) => this.add(`${type}((${values.map(real)}))`);
    return this.add(
      `IFCAXIS2PLACEMENT3D(${vector('IFCCARTESIANPOINT', at)},${vector('IFCDIRECTION', z)},${vector('IFCDIRECTION', x)})`,
    );
  }

  placement = (at, x?, z?) => this.add(`IFCLOCALPLACEMENT($,${this.axes(at, x, z)})`);
  storey = (name, z) =>
    this.rooted('IFCBUILDINGSTOREY', `'${name}',$,$,${this.placement([0, 0, z])},$,$,.ELEMENT.,${real(z)}`);

  private centred = () => this.add(`IFCAXIS2PLACEMENT2D(${this.point([0, 0])},$)`);
  rectangle = (x, y) => this.add(`IFCRECTANGLEPROFILEDEF(.AREA.,$,${this.centred()},${real(x)},${real(y)})`);
  circle = (radius) => this.add(`IFCCIRCLEPROFILEDEF(.AREA.,$,${this.centred()},${real(radius)})`);
  tube = (radius, wall) =>
    this.add(`IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,${this.centred()},${real(radius)},${real(wall)})`);

  polygon(corners) {
    const points = corners.map(this.point);
    return this.add(
      `IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${this.add(`IFCPOLYLINE((${points},${points[0]}))`)})`,
    );
  }

  extrusion = (profile, height) =>
    this.add(
      `IFCEXTRUDEDAREASOLID(${profile},${this.axes([0, 0, 0])},${this.direction([0, 0, 1])},${real(height)})`,
    );
  private representation = (item) =>
    this.add(`IFCSHAPEREPRESENTATION(${this.context},'Body','SweptSolid',(${item}))`);

  mapped(item) {
    const map = this.add(`IFCREPRESENTATIONMAP(${this.axes([0, 0, 0])},${this.representation(item)})`);
    return this.add(
      `IFCMAPPEDITEM(${map},${this.add(`IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,${this.point([0, 0, 0])},1.,$)`)})`,
    );
  }

  /** Cuts off what lies above `z`. */
  clipped(item, z) {
    const above = this.add(`IFCHALFSPACESOLID(${this.add(`IFCPLANE(${this.axes([0, 0, z])})`)},.F.)`);
    return this.add(`IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,${item},${above})`);
  }

  /** The faces of a prism over counter-clockwise corners. */
  private faces(corners, height) {
    const [low, high] = [0, height].map((z) => corners.map((corner) => this.point([...corner, z])));
    const sides = corners.map((_, i) => [
      low[i],
      low[(i + 1) % low.length],
      high[(i + 1) % low.length],
      high[i],
    ]);
    return [low.toReversed(), high, ...sides].map((loop) =>
      this.add(`IFCFACE((${this.add(`IFCFACEOUTERBOUND(${this.add(`IFCPOLYLOOP((${loop}))`)},.T.)`)}))`),
    );
  }

  brep = (corners, height) =>
    this.add(`IFCFACETEDBREP(${this.add(`IFCCLOSEDSHELL((${this.faces(corners, height)}))`)})`);
  surfaces = (corners, height) =>
    this.add(
      `IFCFACEBASEDSURFACEMODEL((${this.add(`IFCCONNECTEDFACESET((${this.faces(corners, height)}))`)}))`,
    );
  material = (name) => this.add(`IFCMATERIAL('${name}'${this.schema === 'IFC4' ? ',$,$' : ''})`);

  element(type, name, item, placement, { storey = '', material = '', kind = '$' } = {}) {
    const shape = this.add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${this.representation(item)}))`);
    const last = this.schema === 'IFC4' || type === 'IFCSLAB' ? `,${kind}` : '';
    const element = this.rooted(type, `'${name}',$,$,${placement},${shape},$${last}`);
    if (storey) this.rooted('IFCRELCONTAINEDINSPATIALSTRUCTURE', `$,$,(${element}),${storey}`);
    if (material) this.rooted('IFCRELASSOCIATESMATERIAL', `$,$,(${element}),${material}`);
    return element;
  }

  opening(host, item, placement) {
    this.rooted(
      'IFCRELVOIDSELEMENT',
      `$,$,${host},${this.element('IFCOPENINGELEMENT', 'O', item, placement)}`,
    );
  }

  toString() {
    const header = `FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('${this.schema}'));`;
    return `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${this.lines.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`;
  }
}
