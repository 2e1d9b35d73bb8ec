// The memories and commands of an HD44780, a byte at a time.

const SPACE = 0x20;
const [CELLS, LINE, SECOND_LINE] = [80, 40, 0x40];

export type Controller = ReturnType<typeof newController>;

/** As its own reset leaves it. */
export function newController(): {
  ddram: number[];
  cgram: number[];
} & Record<'address' | 'step' | 'shift', number> &
  Record<'inCgram' | 'shiftsOnWrite' | 'on' | 'underline' | 'blinks' | 'eightBit' | 'twoLines', boolean> {
  return {
    ddram: new Array<number>(CELLS).fill(SPACE),
    cgram: new Array<number>(64).fill(0),
    address: 0,
    step: 1,
    shift: 0,
    inCgram: false,
    shiftsOnWrite: false,
    on: false,
    underline: false,
    blinks: false,
    eightBit: true,
    twoLines: false,
  };
}

const wrap = (value: number, size: number): number => ((value % size) + size) % size;

/** The cell of DDRAM that the address means. */
export function cursorCell({ address, twoLines }: Controller): number {
  return twoLines ? (address >= SECOND_LINE ? LINE : 0) + ((address % SECOND_LINE) % LINE) : address % CELLS;
}

/** The cell that shows at a place of the glass. Rows 3 and 4 go on from rows 1 and 2. */
export function cellAt(
  { twoLines, shift }: Controller,
  row: number,
  column: number,
  columns: number,
): number | undefined {
  const offset = shift + column + (row >> 1) * columns;
  if (twoLines) return (row % 2) * LINE + wrap(offset, LINE);
  return row % 2 === 0 ? wrap(offset, CELLS) : undefined;
}

function moveCursor(lcd: Controller, step: number): void {
  const cell = wrap(cursorCell(lcd) + step, CELLS);
  if (lcd.inCgram) lcd.address = wrap(lcd.address + step, 64);
  else lcd.address = lcd.twoLines && cell >= LINE ? cell - LINE + SECOND_LINE : cell;
}

function shiftDisplay(lcd: Controller, step: number): void {
  lcd.shift = wrap(lcd.shift + step, CELLS);
}

export function peekData(lcd: Controller): number {
  return lcd.inCgram ? lcd.cgram[lcd.address]! : lcd.ddram[cursorCell(lcd)]!;
}

export function finishRead(lcd: Controller): void {
  moveCursor(lcd, lcd.step);
}

export function writeData(lcd: Controller, byte: number): void {
  if (lcd.inCgram) lcd.cgram[lcd.address] = byte;
  else lcd.ddram[cursorCell(lcd)] = byte;
  if (lcd.shiftsOnWrite && !lcd.inCgram) shiftDisplay(lcd, lcd.step);
  moveCursor(lcd, lcd.step);
}

export function command(lcd: Controller, byte: number): void {
  const has = (bit: number): boolean => ((byte >> bit) & 1) === 1;
  if (has(7)) Object.assign(lcd, { inCgram: false, address: byte & 0x7f });
  else if (has(6)) Object.assign(lcd, { inCgram: true, address: byte & 0x3f });
  else if (has(5)) Object.assign(lcd, { eightBit: has(4), twoLines: has(3) });
  else if (has(4) && has(3)) shiftDisplay(lcd, has(2) ? -1 : 1);
  else if (has(4)) moveCursor(lcd, has(2) ? 1 : -1);
  else if (has(3)) Object.assign(lcd, { on: has(2), underline: has(1), blinks: has(0) });
  else if (has(2)) Object.assign(lcd, { step: has(1) ? 1 : -1, shiftsOnWrite: has(0) });
  else if (byte !== 0) Object.assign(lcd, { inCgram: false, address: 0, shift: 0 });
  if (byte !== 1) return;
  lcd.ddram.fill(SPACE);
  lcd.step = 1;
}
