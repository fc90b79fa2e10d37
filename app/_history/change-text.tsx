import type { Change, Fact } from '@punchline/document';
import { useTranslations } from 'next-intl';
import { Fragment, type ReactNode } from 'react';
import { FieldName, withUnit } from '../_design/fields/field-text';
import classes from './history.module.css';
import { useFieldWording } from './use-field-wording';

function Facts({ facts }: { facts: readonly Fact[] }): ReactNode {
  const t = useTranslations('history');
  const { nameOf, textOf } = useFieldWording();
  return (
    <span className={classes.facts}>
      {facts.map(({ path, value }, index) => (
        <Fragment key={index}>
          {index > 0 && ' · '}
          {t.rich('fact', {
            name: () => <FieldName {...nameOf(path, value)} />,
            value: withUnit(textOf(path, value)),
          })}
        </Fragment>
      ))}
    </span>
  );
}

/** A check box that is not ticked has no value. */
function withFlags(change: Change): Change {
  const { kind, before, after } = change;
  if (kind === 'changed' || (before ?? after) !== true) return change;
  return { ...change, kind: 'changed', before: before ?? false, after: after ?? false };
}

/** One change of the design, in the words and units of the forms. */
export function ChangeText({ change }: { change: Change }): ReactNode {
  const t = useTranslations('history');
  const { placeOf, nameOf, textOf } = useFieldWording();
  const { kind, path, before, after, facts = [] } = withFlags(change);
  const hasValues = (kind === 'added' || before !== undefined) && (kind === 'removed' || after !== undefined);
  const [was, is] = [before, after].map((value) => (value === undefined ? undefined : textOf(path, value)));
  const sentence = t.rich(`${hasValues ? 'changeOfValue' : 'change'}.${kind}`, {
    part: () => (
      <>
        {placeOf(path).map((place) => `${place} › `)}
        <FieldName {...nameOf(path, before, after)} />
      </>
    ),
    before: was ? (is ? was.text : withUnit(was)) : '',
    after: is ? withUnit(is) : '',
    b: (text) => <b className={classes.news}>{text}</b>,
  });
  return (
    <>
      {sentence} {facts.length > 0 && <Facts facts={facts} />}
    </>
  );
}

/** Only what a change leads to. `depth` steps of its path go without saying. */
export function ChangedTo({ change, depth }: { change: Change; depth: number }): ReactNode {
  const t = useTranslations('history');
  const { placeOf, nameOf, textOf } = useFieldWording();
  const { kind, path, before, after, facts = [] } = withFlags(change);
  const name = (): ReactNode => (
    <>
      {placeOf(path)
        .slice(depth)
        .map((place) => `${place} › `)}
      <FieldName {...nameOf(path, after ?? before)} />
    </>
  );
  if (kind === 'removed') return t.rich('fact', { name, value: t('none') });
  return (
    <>
      {after === undefined ? name() : t.rich('fact', { name, value: withUnit(textOf(path, after)) })}{' '}
      {facts.length > 0 && <Facts facts={facts} />}
    </>
  );
}
