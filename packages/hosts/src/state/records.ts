/**
 * State that a library keeps in private, and that the tree and the public API do not show. Without
 * a record, or where the record gives `undefined`, the state is worked out from those two.
 */
export interface Records<N> {
  /** What was given focus. `activeElement` does not tell a focused body from no focus at all. */
  focused?(document: N): N | null | undefined;
  /** The URL's target at the last navigation, which `pushState` and a new `id` do not change. */
  target?(element: N): N | null | undefined;
  /** Whether the control's form has been submitted, or a user has edited the control. */
  hasUserValidity?(control: N): boolean;
  isDefined?(element: N): boolean;
}
