// Decides where each part of a design is drawn: in its place on the board's picture, or on the card.
import type { Design, PartDesign } from '../../core/board/design.ts';
import { setting } from '../parts/part-view.ts';
import { layOutCard, type CardLayout } from './card-layout.ts';
import { BOARD, SEATS, type Seat } from './spartan3/seats.ts';

export interface Scene {
  viewBox: string;
  /** An empty seat holds a stand-in that has no name, no positions and no wires. */
  seated: { seat: Seat; part: PartDesign }[];
  card?: CardLayout & { x: number; y: number };
}

/** The connectors overhang the board. */
const OVERHANG = { left: 44, top: 24, right: 24, bottom: 16 };
const CARD_X = BOARD.width + 34;
/** However many parts the card has, it takes no more than this from the board. */
const CARD_ROOM = { width: 400, height: BOARD.height };
const PLAIN_ROOM = { width: 1200, height: 700 };
const PLAIN_MAX_SCALE = 2;

function fits(part: PartDesign, seat: Seat): boolean {
  return part.type === seat.type && (!seat.sizedBy || setting(part, seat.sizedBy) <= seat.pins.length);
}

function occupant(parts: PartDesign[], seat: Seat): PartDesign {
  const candidates = parts.filter((part) => fits(part, seat));
  const standIn = { name: '', type: seat.type, settings: {}, pins: {}, wired: false };
  return candidates.find((part) => part.wired) ?? candidates[0] ?? standIn;
}

export function composeScene(
  design: Pick<Design, 'picture' | 'parts'>,
  heightOf: (part: PartDesign) => number,
): Scene {
  if (design.picture === 'plain') {
    const card = layOutCard(design.parts, heightOf, PLAIN_ROOM, PLAIN_MAX_SCALE);
    const x = (PLAIN_ROOM.width - card.width * card.scale) / 2;
    const y = (PLAIN_ROOM.height - card.height * card.scale) / 2;
    const viewBox = `-20 -20 ${PLAIN_ROOM.width + 40} ${PLAIN_ROOM.height + 40}`;
    return { viewBox, seated: [], card: { ...card, x, y } };
  }
  const seated = SEATS.map((seat) => ({ seat, part: occupant(design.parts, seat) }));
  const rest = design.parts.filter((part) => !seated.some((taken) => taken.part === part));
  const layout = rest.length > 0 ? layOutCard(rest, heightOf, CARD_ROOM, 1) : undefined;
  const card = layout && { ...layout, x: CARD_X, y: cardTop(layout) };
  const right = card ? card.x + card.width * card.scale + 12 : BOARD.width + OVERHANG.right;
  const height = OVERHANG.top + BOARD.height + OVERHANG.bottom;
  return { viewBox: `${-OVERHANG.left} ${-OVERHANG.top} ${OVERHANG.left + right} ${height}`, seated, card };
}

/** Centres the card on the socket it plugs into, as far as the board's height allows. */
function cardTop(card: CardLayout): number {
  return Math.max(0, BOARD.socketY - (card.height * card.scale) / 2);
}
