export function coreVersionOf(checkout?: string): string;
export function coreVersionConstant(): Record<string, string>;
