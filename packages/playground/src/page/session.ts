// Keeps the form across a reload, even where the address lags behind it or is too short for it.

import type { Question } from '../messages';

const KEY = 'joyquery-playground';

export interface Session {
  readonly question: Question;
  /** The markup that "Restore sample" replaced. */
  readonly previousMarkup?: string;
}

export function saveSession(session: Session): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ ...session, address: location.href }));
  } catch {
    // Storage is full or forbidden, which leaves the address.
  }
}

/** What this tab last showed, if that was at this address. */
export function savedSession(): Session | undefined {
  try {
    const saved = JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as Session & { address?: string };
    return saved.address === location.href ? saved : undefined;
  } catch {
    return undefined;
  }
}
