/** The page may hold a second workspace behind another tab. */
function focusVisible(selector: string): void {
  [...document.querySelectorAll<HTMLElement>(selector)].find((element) => element.offsetParent)?.focus();
}

export const focusPlan = (): void => focusVisible('[role=application]');
export const focusCoordinates = (): void => focusVisible('[data-coordinates] input');
