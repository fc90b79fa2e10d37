import type { z } from 'zod';
import type { Translate } from '../messages/define-catalogue';
import { type Choice, type Field, fieldsAlong, type Steps } from './tree';

/** The number that a user reads for a stored one. */
export function shownNumber({ unit, isIndex }: Pick<Field, 'unit' | 'isIndex'>, value: number): number {
  if (isIndex) return value + 1;
  return unit === '%' ? Number((100 * value).toPrecision(12)) : value;
}

/** Words fields in the language of a translator of the core's messages. */
export class FieldWords {
  constructor(private readonly t: Translate) {}

  label(field: Field | undefined): string {
    const label = this.t(field?.label ?? 'field.unknown');
    return field?.axis ? this.t('field.onAxis', { label, axis: field.axis }) : label;
  }

  /** What holds while the field is absent, where that is no fixed value. */
  absence({ whenAbsent }: Field): string | undefined {
    return whenAbsent && this.t(whenAbsent);
  }

  /** The label of a number while a method stands in its place. */
  methodLabel(field: Field): string {
    return this.t(`${field.label}Method`);
  }

  /** An item of a list, by its own name or by its place. */
  item(list: Field, label: string): string {
    return this.t(`${list.label}Item`, { label });
  }

  /** An item of a list, by the element that its index names. */
  itemFor(list: Field, label: string): string {
    return this.t(`${list.label}Of`, { label });
  }

  /** A value that is none of the field's choices stays as it is. */
  choice({ label, values, choices = `${label}Choices` }: Field, value: Choice): string {
    return choices && values.includes(value) ? this.t(`${choices}.${String(value)}`) : String(value);
  }

  /** The name of each step of a path that has something to say. */
  steps(root: z.ZodType, path: Steps, system?: unknown): string[] {
    const fields = fieldsAlong(root, path, system);
    const lost = fields.indexOf(undefined);
    return fields.slice(0, lost < 0 ? undefined : lost + 1).flatMap((field, at) => {
      const [step, holder] = [path[at], fields[at - 1]];
      if (typeof step === 'number' && holder?.type === 'list') return this.item(holder, String(step + 1));
      if (typeof step === 'number' && typeof path[at - 1] === 'number')
        return field?.axis ?? this.label(field);
      const isSaidByNext = field?.silent || (typeof path[at + 1] === 'number' && fields[at + 1]);
      return at < path.length - 1 && isSaidByNext ? [] : this.label(field);
    });
  }

  /** Such as `Load case 2 › Strip moment, x (m_sd,x)`. */
  path(root: z.ZodType, path: Steps, system?: unknown): string {
    const { symbol, axis } = fieldsAlong(root, path, system).at(-1) ?? {};
    const text = this.steps(root, path, system).join(' › ');
    return symbol && symbol !== axis ? `${text} (${symbol})` : text;
  }
}
