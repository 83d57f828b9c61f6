import type { Clue } from '../signals/types.js';

export interface Owner {
  kind: 'api' | 'group' | 'operation' | 'part';
  names: string[];
}

export function proseClues(source: string, text: string, owner: Owner, isFlagged: boolean): Clue[] {
  return source && text && owner && isFlagged ? [] : [];
}
export function mentionClues(source: string, text: string, name: string): Clue[] {
  return source && text && name ? [] : [];
}

/** A date that comes with a flag is surer than one that was read from the text around it. */
export function withProse(flags: readonly Clue[], prose: readonly Clue[]): Clue[] {
  const isDated = flags.some(({ sunsetAt }) => typeof sunsetAt === 'number');
  return [...flags, ...prose.map((clue) => (isDated ? { ...clue, sunsetAt: null } : clue))];
}
