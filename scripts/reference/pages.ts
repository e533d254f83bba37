/** A generated part of docs/reference. */
export interface Reference {
  /** The text of each page, by its path in that folder. */
  pages: Record<string, string>;
  /** The exports, commands and flags that have no description. */
  undescribed: string[];
}
