import { type ReactNode } from 'react';
import { Tex } from '../../_shell/typeset';
import classes from './fields.module.css';
import {
  FlagInput,
  type InputProps,
  NumberInput,
  type NumberProps,
  SelectInput,
  type SelectProps,
  TextInput,
  type TextProps,
} from './inputs';

interface LineProps {
  readonly label: string;
  /** TeX. */
  readonly symbol?: string;
  readonly wide?: boolean;
  readonly children: ReactNode;
}

function Line({ label, symbol, wide, children }: LineProps): ReactNode {
  return (
    <label className={wide ? classes.wideLine : classes.line}>
      <span>{label}</span>
      {!wide && <span className={classes.symbol}>{symbol && <Tex>{symbol}</Tex>}</span>}
      {children}
    </label>
  );
}

export function NumberField({ symbol, ...props }: NumberProps & { symbol?: string }): ReactNode {
  return (
    <Line label={props.label} symbol={symbol}>
      <NumberInput {...props} />
    </Line>
  );
}

export function TextField(props: TextProps): ReactNode {
  return (
    <Line label={props.label} wide>
      <TextInput {...props} />
    </Line>
  );
}

export function SelectField<Value>(props: SelectProps<Value>): ReactNode {
  return (
    <Line label={props.label} wide>
      <SelectInput {...props} />
    </Line>
  );
}

export function FlagField(props: InputProps): ReactNode {
  return (
    <Line label={props.label}>
      <FlagInput {...props} />
    </Line>
  );
}
