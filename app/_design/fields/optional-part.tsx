import { Checkbox } from '@mantine/core';
import type { FieldPath } from '@punchline/document';
import type { ReactNode } from 'react';
import classes from '../panels.module.css';
import { useFieldWords } from './field-text';
import { FormField } from './form';
import { useDescription, useField } from './scope';

interface OptionalPartProps {
  readonly path: FieldPath;
  /** Replaces the part's own. */
  readonly label?: string;
  /** What ticking it stores. Undefined where it cannot be added. */
  readonly starter: object | undefined;
  /** Why it cannot be added. */
  readonly obstacle?: string;
  /** They replace a line for each of its fields. */
  readonly children?: ReactNode;
}

/** A group of fields that is in the design as a whole, or not at all. */
export function OptionalPart({ path, label, starter, obstacle, children }: OptionalPartProps): ReactNode {
  const field = useField(path);
  const ownLabel = useFieldWords().label(useDescription(path));
  const present = field.value !== undefined;
  return (
    <>
      <Checkbox
        size="xs"
        mt={6}
        fw={600}
        label={label ?? ownLabel}
        checked={present}
        disabled={field.readOnly || (!present && (!starter || obstacle !== undefined))}
        onChange={() => field.set(present ? undefined : starter)}
      />
      {!present && obstacle && <p className={classes.help}>{obstacle}</p>}
      {present && (children ?? <FormField path={path} />)}
    </>
  );
}
