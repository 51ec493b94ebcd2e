import type { Point } from 'edgelabel';
import { plus, times } from '../editing/geometry';

const TIMING = { duration: 260, easing: 'cubic-bezier(0.2, 0.7, 0.3, 1)' };

const stillness = matchMedia('(prefers-reduced-motion: reduce)');

/** Each glide starts this far from where its label belongs. */
const glides = new WeakMap<Element, { animation: Animation; from: Point }>();

/**
 * Lets a label that was drawn anew glide from where the old one is seen. `jump` leads from the new place to the old one.
 * Without a jump, it only takes over a glide that is under way.
 */
export function glide(old: Element, fresh: Element, jump?: Point): void {
  if (stillness.matches) return;
  const running = glides.get(old);
  const effect = running?.animation.effect as KeyframeEffect | undefined;
  if (jump) {
    const rest = 1 - (effect?.getComputedTiming().progress ?? 1);
    const from = running ? plus(jump, times(running.from, rest)) : jump;
    glides.set(fresh, { from, animation: fresh.animate({ translate: [`${from.x}px ${from.y}px`, '0 0'] }, TIMING) });
  } else if (running && effect) {
    effect.target = fresh;
    glides.set(fresh, running);
  }
}

/** For a leader, which would point at nothing until its label has arrived. */
export function fadeIn(element: Element): void {
  if (!stillness.matches) element.animate({ opacity: [0, 0, 1] }, TIMING.duration);
}
