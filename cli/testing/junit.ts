export interface Outcome {
  file: string;
  name: string;
  seconds: number;
  /** An error is a file that could not be loaded. */
  fault?: { kind: 'failure' | 'error'; message: string; detail: string };
}

/** XML 1.0 has no way to write most control characters, even as references. */
function escape(text: string): string {
  return text
    .replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
    .replace(/[&<>"\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function totals(outcomes: readonly Outcome[]): string {
  const count = (kind: string): number => outcomes.filter(({ fault }) => fault?.kind === kind).length;
  const seconds = outcomes.reduce((sum, outcome) => sum + outcome.seconds, 0);
  return `tests="${outcomes.length}" failures="${count('failure')}" errors="${count('error')}" time="${seconds.toFixed(3)}"`;
}

export function junitXml(outcomes: readonly Outcome[]): string {
  const suites = [...new Set(outcomes.map(({ file }) => file))].flatMap((file) => {
    const own = outcomes.filter((outcome) => outcome.file === file);
    const cases = own.map(({ name, seconds, fault }) => {
      const inside = fault
        ? `<${fault.kind} message="${escape(fault.message)}">${escape(fault.detail)}</${fault.kind}>`
        : '';
      return `    <testcase classname="${escape(file)}" name="${escape(name)}" time="${seconds.toFixed(3)}">${inside}</testcase>`;
    });
    return [`  <testsuite name="${escape(file)}" ${totals(own)}>`, ...cases, '  </testsuite>'];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals(outcomes)}>`,
    ...suites,
    '</testsuites>',
    '',
  ].join('\n');
}
