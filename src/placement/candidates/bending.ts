// Text that bends along its edge. Its shape follows from its box alone, so a model and a parameter are all that is saved.
import { Band, chordAngle, type Heading, setPieces, sharpestTurn } from '../../geometry/band';
import type { Box } from '../../geometry/box';
import { uprightAngle } from '../../geometry/oriented-rect';
import { normalizeAngle } from '../../geometry/scalar';
import { type Letter, lettersOf, splitsIntoLetters } from '../../measure/letters';
import { DEFAULT_STYLE } from '../../measure/text-options';
import type { PlacedLine, TextMeasurer, TextStyle } from '../../measure/types';
import type { ResolvedLabel } from '../../scene/resolved';
import type { BentText, PlacedGlyph } from '../../scene/types';
import { mostGap } from '../rules/gaps';
import type { Edge } from '../world/edge';
import type { Bend, Form } from '../world/forms';
import { fillPreferences } from '../world/preferences';

/** Text does not bend where its edge turns by more than 45° within 0.6 em. */
const SHARPEST_TURN = Math.PI / 4 + 1e-6;
const TURN_WINDOW = 0.6;

/** A letter takes the direction of the chord that spans this many ems each way. */
const CHORD = 0.5;

/** A box that is turned further than this from its edge does not bend, in radians. */
const MOST_ASKEW = 0.5;

/** Upright text may lean a little past the vertical, as it must along an edge that wavers about that. In radians. */
const MOST_TILT = Math.PI / 2 + 0.2;

/** In a bend the tops of letters crowd together or fan out. A line may curl by this many radians in an em. */
const MOST_CURL = 0.5;

/** The share of a line that may lie past the ends of its edge. */
const MOST_OVERHANG = 0.4;

/** The form with its way to bend along `edge`, if its text can do that. */
export function withBend(form: Form, label: ResolvedLabel, edge: Edge, measurer: TextMeasurer): Form {
  const { lines = [] } = form;
  if (!lines.some(({ width }) => width > 0) || !splitsIntoLetters(lines)) return form;
  return { ...form, bend: new Bending(form, lines, label, edge, measurer) };
}

/** Each line has a band of its own, along its baseline, so that its letters keep their spacing there. */
class Bending implements Bend {
  readonly #style: TextStyle;
  readonly #em: number;
  readonly #isUpright: boolean;
  /** Of the box's centre from the edge. Further away, the text would no longer seem to follow it. */
  readonly #mostOffset: number;

  constructor(
    readonly form: Form,
    readonly lines: readonly PlacedLine[],
    label: ResolvedLabel,
    readonly edge: Edge,
    readonly measurer: TextMeasurer,
  ) {
    const preferences = fillPreferences(label.preferences);
    this.#style = label.textOptions.style ?? {};
    this.#em = form.notes?.font?.fontSize ?? this.#style.fontSize ?? DEFAULT_STYLE.fontSize;
    this.#isUpright = preferences.upright;
    this.#mostOffset = form.height / 2 + mostGap({ preferences, owner: edge });
  }

  apply(box: Box): Box {
    const { width, height } = this.form;
    const { lines } = this;
    const pieces = this.#bandsAt(box)?.flatMap((band, i) => {
      // The rows meet a quarter of the way from one baseline to the next, which is about where descenders end.
      const { y } = lines[i];
      const top = i === 0 ? -height / 2 : y - 0.75 * (y - lines[i - 1].y);
      const bottom = i === lines.length - 1 ? height / 2 : y + 0.25 * (lines[i + 1].y - y);
      return band.cover(width / 2, top - y, bottom - y);
    });
    const isUpsideDown = this.#isUpright && pieces?.some(({ cos }) => cos < Math.cos(MOST_TILT));
    return pieces && !isUpsideDown ? setPieces(box, pieces) : box;
  }

  textAt(box: Box): BentText | undefined {
    const bands = box.pieces && this.#bandsAt(box);
    if (!bands) return undefined;
    const glyphs = this.lines.flatMap((line, i) =>
      lettersOf(line, this.#style, this.measurer).map((letter) => glyphOn(bands[i], letter, line.y)),
    );
    return { glyphs, pieces: box.pieces?.map((piece) => piece.toRect()) ?? [] };
  }

  /** Whether the line can be read on its band, and is seen to follow the edge. */
  #suits(band: Band, line: PlacedLine): boolean {
    const { path } = this.edge;
    const overhang = Math.max(-band.from, 0) + Math.max(band.to - path.length, 0);
    return (
      overhang <= MOST_OVERHANG * this.form.width &&
      // A corner just past the line would still tilt its last letter.
      sharpestTurn(path, band.from - band.reach, band.to + band.reach, TURN_WINDOW * this.#em) <= SHARPEST_TURN &&
      curlOf(band, line, this.#em) <= MOST_CURL
    );
  }

  #bandsAt(box: Box): Band[] | undefined {
    const { path } = this.edge;
    const reach = CHORD * this.#em;
    const foot = path.nearestPoint(box.cx, box.cy);
    const { ux, uy } = foot.segment;
    // Past its ends, the path runs straight on.
    const isAtEnd = foot.along === 0 || foot.along >= path.length;
    const along = foot.along + (isAtEnd ? (box.cx - foot.x) * ux + (box.cy - foot.y) * uy : 0);
    const direction = chordAngle(path, along, reach);
    const alignment = Math.cos((this.#isUpright ? uprightAngle(box.angle) : box.angle) - direction);
    if (foot.distance > this.#mostOffset || Math.abs(alignment) < Math.cos(MOST_ASKEW)) return undefined;

    const heading: Heading = { path, along, way: Math.sign(alignment) };
    const { x, y } = path.pointAt(along);
    const offset = heading.way * ((box.cy - y) * Math.cos(direction) - (box.cx - x) * Math.sin(direction));
    const bands: Band[] = [];
    for (const line of this.lines) {
      const band = Band.follow(heading, offset + line.y, this.form.width / 2, reach);
      if (!band || !this.#suits(band, line)) return undefined;
      bands.push(band);
    }
    return bands;
  }
}

/** The most that the line turns within one em. */
function curlOf(band: Band, { x, width }: PlacedLine, em: number): number {
  const step = Math.max(em / 2, width / 256);
  let most = 0;
  for (let at = x; at + em <= x + width; at += step) {
    most = Math.max(most, Math.abs(normalizeAngle(band.angleAt(at) - band.angleAt(at + em))));
  }
  return most;
}

/** As on an SVG text path: the middle of the letter's advance is on the line, and the letter is turned to it there. */
function glyphOn(band: Band, letter: Letter, baseline: number): PlacedGlyph {
  const half = letter.width / 2;
  const { x, y } = band.pointAt(letter.x + half, letter.y - baseline);
  const angle = band.angleAt(letter.x + half) + 0;
  return { ...letter, x: x - half * Math.cos(angle), y: y - half * Math.sin(angle), angle };
}
