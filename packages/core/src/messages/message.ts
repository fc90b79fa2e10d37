/** Text in no language yet: a key into the core's catalogue, and its ICU arguments. */
export interface Message {
  readonly key: string;
  readonly values?: Readonly<Record<string, string | number>>;
}

export function message(key: string, values?: Message['values']): Message {
  return values ? { key, values } : { key };
}

/** Thrown where a method meets input that it is not valid for. The check reports it as `out-of-scope`. */
export class OutOfScope extends Error {
  readonly reason: Message;

  constructor(key: string, values?: Message['values']) {
    super(key);
    this.reason = message(key, values);
  }
}

/** The message `<prefix>.<name>` for each condition that holds. */
export function noticesWhere(conditions: Readonly<Record<string, boolean>>, prefix = 'notice'): Message[] {
  const notices: Message[] = [];
  for (const name in conditions) if (conditions[name]) notices.push(message(`${prefix}.${name}`));
  return notices;
}
