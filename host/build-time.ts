/** The moment for time stamps, in its UTC fields: `SOURCE_DATE_EPOCH` if that is set, else the local time. */
export function buildTime(): Date {
  const epoch = process.env.SOURCE_DATE_EPOCH ?? '';
  if (/^\d{1,11}$/.test(epoch)) return new Date(Number(epoch) * 1000);
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
}
