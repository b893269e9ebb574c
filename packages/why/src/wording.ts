const MAX_LISTED = 5;
const MAX_QUOTED_LENGTH = 60;

/** `1 element`, `2 elements`. */
export const elements = (count: number): string => `${count} element${count === 1 ? '' : 's'}`;

export const quoted = (text: string): string =>
  JSON.stringify(text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text);

export function listed(items: readonly string[]): string {
  const more = items.length - MAX_LISTED;
  return items.slice(0, MAX_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
