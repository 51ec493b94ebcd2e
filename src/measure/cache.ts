import { readInteger, readOptions } from '../fields';
import { familyNames } from './font-family';
import type { TextStyle } from './types';

export type CacheOptions = {
  /** The most results to keep. A long text counts as one for every 64 characters. Default 10,000. */
  cacheSize?: number;
};

export const readCacheSize = (value: unknown, path: string): number => readInteger(value, path, 0, 1e7);

export function readCacheOptions(options: unknown): CacheOptions {
  return readOptions<CacheOptions>(options, 'options', { cacheSize: readCacheSize });
}

const CHARACTERS_PER_ENTRY = 64;

/** Tells styles apart. An absent field differs from its default, as a page's CSS may fill it. */
export function styleKey({ fontFamily, fontSize, fontWeight, fontStyle, letterSpacing }: TextStyle): string {
  return `${fontSize} ${fontWeight} ${fontStyle} ${letterSpacing} ${fontFamily?.length} ${fontFamily}\n`;
}

type Entry<T> = { value: T; fontFamily: string | undefined };

/** A bounded cache in two generations: when the young one is full, what was not used again since goes. */
export class FontCache<T> {
  private young = new Map<string, Entry<T>>();
  private old = new Map<string, Entry<T>>();
  private load = 0;
  private readonly room: number;

  constructor(size = 10_000) {
    this.room = size / 2;
  }

  /** The value kept under `key`, or else a new one, kept as belonging to the family list. */
  get(key: string, fontFamily: string | undefined, make: () => T): T {
    const known = this.young.get(key);
    if (known) return known.value;
    const entry = this.old.get(key) ?? { value: make(), fontFamily };
    const weight = Math.ceil(key.length / CHARACTERS_PER_ENTRY);
    if (weight > this.room) return entry.value;
    if (this.load + weight > this.room) [this.old, this.young, this.load] = [this.young, new Map(), 0];
    this.young.set(key, entry);
    this.load += weight;
    return entry.value;
  }

  /** Drops everything, or what may have used the family: a list that names it, or a style with no list. */
  clear(family?: string): void {
    const names = familyNames(family ?? '');
    for (const generation of [this.young, this.old]) {
      for (const [key, { fontFamily }] of generation) {
        const isStale = !family || !fontFamily || familyNames(fontFamily).some((name) => names.includes(name));
        if (isStale) generation.delete(key);
      }
    }
  }
}
