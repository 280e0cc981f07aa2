import { isDate, isDateObject, isDateTime, safeParse } from 'classvalid';

const pad = (count: number, width = 2) => String(count).padStart(width, '0');

it.each([0, 1, 99, 100, 400, 1900, 1969, 1970, 2000, 2023, 2024, 9999])('knows every day of the year %i', (year) => {
  const [date, dateTime, asDate] = [isDate(), isDateTime(), [isDateObject()]];
  for (let month = 0; month <= 13; month++) {
    for (let day = 0; day <= 32; day++) {
      const text = `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
      const native = new Date(text);
      const exists = native.toJSON()?.startsWith(text) ?? false;
      const readings = [text, date(text), dateTime(`${text}T23:59:59Z`), safeParse(asDate, text).data];
      expect(readings).toEqual([text, exists, exists, exists ? native : undefined]);
    }
  }
});
