import { useEffect, useEffectEvent } from 'react';

/** A page shows one project, so its events need no address. */
const listeners = new Set<(topic?: string) => void>();

export function dispatchProjectEvent(topic?: string): void {
  for (const listener of listeners) listener(topic);
}

/** Calls `onChange` when the server announces the topic, and whenever an announcement may have been missed. */
export function useProjectEvent(topic: string, onChange: () => unknown): void {
  const notify = useEffectEvent(onChange);
  useEffect(() => {
    const listener = (changed = topic): void => void (changed === topic && notify());
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, [topic]);
}
