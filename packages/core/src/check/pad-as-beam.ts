import {
  advance,
  convexHull,
  edgesOf,
  intersectionOf,
  normalOn,
  ORIGIN,
  type Point,
  reachAlong,
  signedArea,
  turnLeft,
} from '@punchline/geometry';
import { RECOMMENDED_VALUES } from '../codes/eurocode/annexes/recommended';
import { overGammaC, shearStrength, sizeFactor } from '../codes/eurocode/formulas';
import type { Millimetres, SquareMillimetres } from '../design/fields';
import type { Site } from '../site/site';
import { largestLoadOf } from '../site/soil';

/** In d, from the support's face. */
const CUTS = [0.5, 1, 1.5, 2];
const FAR: Millimetres = 1e5;

function areaBeyond({ outline }: Site, axis: Point, from: Millimetres): SquareMillimetres {
  const corner = (along: number, across: number): Point =>
    advance(advance(ORIGIN, axis, along), turnLeft(axis), across);
  const beyond = [corner(from, -FAR), corner(FAR, -FAR), corner(FAR, FAR), corner(from, FAR)];
  return intersectionOf(outline, beyond).outlines.reduce((sum, part) => sum + signedArea(part), 0);
}

/**
 * A closed perimeter says nothing about a narrow pad, which works as a beam. This is no one-way shear check: it
 * finds a cut across the pad that fails even with the punching strength of EN 1992-1-1:2004, Eq. 6.50 and 6.52.
 */
export function failsAsBeam(site: Site): boolean {
  const { d, outline, footprint, support, properties } = site;
  const { fck, rhoX = 0.02, rhoY = 0.02 } = properties;
  const { cRdc, factors, kMax } = RECOMMENDED_VALUES;
  const k = sizeFactor(d).value;
  const vMin = RECOMMENDED_VALUES.leastStrength(site, k).value;
  const plain = shearStrength(overGammaC(cRdc, factors), k, Math.min(0.02, Math.max(rhoX, rhoY)), fck, vMin);
  const strength = (support.reinforcement ? kMax.value : 1) * plain.value;
  const pressure = (largestLoadOf(site) * 1e3) / signedArea(outline);
  return edgesOf(convexHull(outline)).some((edge) => {
    const axis = normalOn(edge, 0);
    const face = reachAlong(footprint.body, axis) + (support.head?.projection ?? 0);
    return CUTS.some((cut) => {
      const loaded = areaBeyond(site, axis, face + cut * d);
      const width = areaBeyond(site, axis, face + cut * d - 1) - loaded;
      return pressure * loaded > ((strength * 2) / cut) * width * d + 1;
    });
  });
}
