import { type HTMLAttributes, useEffect } from 'react';
import { useEditor } from '../editor-context';

/** Props that light up elements of the inspected support while the pointer or the focus is on a line. */
export function useHighlight(): (elements?: readonly number[]) => HTMLAttributes<HTMLElement> {
  const editor = useEditor();
  const clear = (): void => editor.setHighlight(undefined);
  useEffect(() => () => editor.setHighlight(undefined), [editor]);
  return (elements) => {
    if (!elements?.length) return {};
    const show = (): void => editor.setHighlight(elements);
    return { tabIndex: 0, onMouseEnter: show, onFocus: show, onMouseLeave: clear, onBlur: clear };
  };
}
