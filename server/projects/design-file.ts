import { type Design, parseDesignText } from '@punchline/core';
import { Refusal } from '../refusal';

const MOST_PROBLEMS_REPORTED = 50;

export function designFromText(text: string): Design {
  const parsed = parseDesignText(text);
  if (!parsed.ok) throw new Refusal('invalidDesign', parsed.problems.slice(0, MOST_PROBLEMS_REPORTED));
  return parsed.design;
}
