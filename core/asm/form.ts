// Whether a statement has the shape of an instruction or directive, before any operand is looked up.
import { CORES } from '../isa/index.ts';
import { nearest } from '../text/suggest.ts';
import { isName } from './names.ts';
import { either, type Fault, quote } from './problems.ts';
import { bracketed, matchesIn, span, type Statement, type Token } from './statement.ts';
import { dialectsWith } from './detect.ts';
import { type Dialect, type Forms, PBLAZIDE_SPELLINGS, SYNTAX_TITLES } from './dialect.ts';

export interface FormFault extends Fault {
  token: Token;
}

/** A hint that shows how a mnemonic is written. */
export function usage(mnemonic: string, lists: readonly (readonly string[])[]): string {
  return `write ${either(lists.map((list) => `"${`${mnemonic} ${list.join(', ')}`.trim()}"`))}`;
}

export function formFault(statement: Statement, mnemonic: Token, dialect: Dialect): FormFault | undefined {
  const { forms } = dialect;
  const name = mnemonic.text.toUpperCase();
  const lists = forms.get(name);
  if (!lists) return misplacedMnemonic(mnemonic, dialect) ?? unknownMnemonic(statement, mnemonic, forms);

  const { operands } = statement;
  const hint = usage(name, lists);
  const most = Math.max(...lists.map(({ length }) => length));
  for (const operand of operands) {
    // Expressions and tables hold blanks, and have parsers of their own.
    const compound = operand.text !== '' && (dialect.syntax === 'pblazide' || name === 'TABLE');
    const fault = compound ? undefined : operandFault(operand, operands.length < most, hint);
    if (fault) return fault;
  }
  const surplus = operands[most];
  if (surplus)
    return {
      token: span(statement, surplus, operands.at(-1)),
      message: `too many operands for ${name}`,
      hint,
    };
  if (!lists.some(({ length }) => length === operands.length))
    return { token: span(statement, mnemonic, operands.at(-1)), message: `${name} lacks an operand`, hint };
  return undefined;
}

function operandFault(operand: Token, roomForMore: boolean, hint: string): FormFault | undefined {
  const inner = bracketed(operand) ?? operand;
  if (inner.text === '') return { token: operand, message: 'an operand is missing here', hint };

  const [, extra] = matchesIn(inner, /".*"|'.'|[^\s,]+(?:\s*,\s*[^\s,]*)*/gs);
  if (extra && roomForMore && /^[\w(]/.test(extra.text))
    return { token: extra, message: `a comma is missing before ${quote(extra.text)}`, hint };
  if (extra)
    return {
      token: extra,
      message: `unexpected ${quote(extra.text)}`,
      hint: 'an operand is one name or number, and a comment starts with ";"',
    };
  if (/^\(|\)$/.test(inner.text)) return { token: operand, message: 'the brackets do not pair up', hint };
  return undefined;
}

/** A mnemonic of the other core or of another dialect. */
function misplacedMnemonic(token: Token, { syntax, core }: Dialect): FormFault | undefined {
  const name = token.text.toUpperCase();
  const [owner] = dialectsWith(name);
  if (!owner) return undefined;
  if (owner === 'kcpsm6' && CORES.kcpsm6.instructions.some(({ mnemonic }) => mnemonic === name))
    return {
      token,
      message: `${name} is a KCPSM6 instruction, and the processor is ${core.name.toUpperCase()}`,
      hint: 'give the processor the type "kcpsm6", or pass --cpu kcpsm6',
    };
  const pairs = Object.entries({ ...PBLAZIDE_SPELLINGS, ADDRESS: 'ORG', CONSTANT: 'EQU', NAMEREG: 'EQU' });
  const here = pairs.find((pair) => pair.includes(name))?.find((spelling) => spelling !== name);
  return {
    token,
    message: `${name} belongs to ${SYNTAX_TITLES[owner]} source, and this is read as ${SYNTAX_TITLES[syntax]}`,
    hint: `${here ? `write ${here}, or ` : ''}name the syntax "${owner}" if the whole file is written in it`,
  };
}

function unknownMnemonic(statement: Statement, token: Token, forms: Forms): FormFault {
  const message = `unknown instruction ${quote(token.text)}`;
  if (!isName(token.text))
    return { token, message, hint: 'a line is "label: MNEMONIC operand, operand ; comment"' };

  const next = statement.operands[0]?.text.split(/\s/, 1)[0];
  const near = nearest(token.text, forms.keys());
  const asLabel = `a label ends in a colon: ${quote(`${token.text}:`)}`;
  const couldBeLabel = statement.label === undefined;
  if (couldBeLabel && next !== undefined && forms.has(next.toUpperCase()))
    return { token, message, hint: asLabel };
  if (couldBeLabel && next === undefined)
    return { token, message, hint: near ? `did you mean "${near}"? If not, ${asLabel}` : asLabel };
  return { token, message, hint: near ? `did you mean "${near}"?` : `choose from ${either(forms.keys())}` };
}

/** The names that a statement with a faulty form may have been meant to define. */
export function namesMeant(statement: Statement, mnemonic: Token, forms: Forms): string[] {
  const written = mnemonic.text.toUpperCase();
  const words = statement.operands.flatMap(({ text }) => text.match(/\w+[$#]?/g) ?? []);
  const defines = (word = ''): boolean =>
    ['CONSTANT', 'NAMEREG', 'STRING', 'TABLE', 'EQU'].includes(word.toUpperCase());
  if (statement.name) return [statement.name.text];
  if (forms.has(written) || dialectsWith(written).length > 0) return defines(written) ? words : [];
  const wasDefinition = defines(nearest(written, forms.keys())) || defines(words[0]);
  return [mnemonic.text, ...(wasDefinition ? words : [])];
}
