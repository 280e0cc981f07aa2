import {
  isDataUri,
  isFqdn,
  isHexColor,
  isHsl,
  isIso8601,
  isMacAddress,
  isMagnetUri,
  isMilitaryTime,
  isPort,
  isRgbColor,
  isTimeZone,
} from 'classvalid/formats';
import { describeMistakes } from '../../support/factory-tables';
import { describeFormat } from './format-table';

describeFormat(
  isFqdn(),
  ['fqdn', 'Must be a valid domain name'],
  ['example.com', 'españa.es', `${'a.'.repeat(125)}com`],
  ['', 'localhost', 'a_b.com', 'a.com.', '*.a.com', 'a.123', `a${'a.'.repeat(125)}com`],
);

describeFormat(
  isFqdn({
    requireTld: false,
    allowUnderscores: true,
    allowTrailingDot: true,
    allowNumericTld: true,
    allowWildcard: true,
  }),
  ['fqdn', 'Must be a valid domain name'],
  ['localhost', 'a_b.com', '*.a.com', 'a.123', `${'a.'.repeat(125)}com.`],
  ['-a.com', 'a..com'],
);

describeFormat(
  isMacAddress(),
  ['mac_address', 'Must be a valid MAC address'],
  ['00:1a:2B:3c:4d:5e', '001a.2b3c.4d5e', '00-1a-2b-3c-4d-5e-6f-70'],
  ['', '001a2b3c4d5e', '00:1a-2b:3c:4d:5e'],
);

describeFormat(
  isMacAddress({ eui: 48, noSeparators: true }),
  ['mac_address', 'Must be a valid MAC address'],
  ['001a2b3c4d5e'],
  ['00:1a:2b:3c:4d:5e', '001a2b3c4d5e6f70'],
);

describeFormat(
  isPort(),
  ['port', 'Must be a port number, from 0 to 65535'],
  ['8080', '0', '65535'],
  ['', '65536', '080', '-0', '+80'],
);

describeFormat(
  isDataUri(),
  ['data_uri', 'Must be a valid data URI'],
  ['data:image/png;base64,iVBORw0KGgo=', 'data:,a,b%20c'],
  ['', 'data:image/png', 'data:png,a', 'data:,<b>', 'data:,a,<b>'],
);

describeFormat(
  isMagnetUri(),
  ['magnet_uri', 'Must be a valid magnet link'],
  [`magnet:?xt=urn:btih:${'a'.repeat(40)}&dn=file`],
  ['', 'magnet:?dn=file', 'magnet:?xt=urn:btih:abc'],
);

describeFormat(
  isHexColor(),
  ['hex_color', 'Must be a hexadecimal color, such as #ff8800'],
  ['#f80', 'FF8800', '#ff880080'],
  ['', '#ff880', '#ggg'],
);

describeFormat(
  isRgbColor(),
  ['rgb_color', 'Must be an RGB color, such as rgb(255,136,0)'],
  ['rgb(255,136,0)', 'rgba(5%,5%,5%,.5)'],
  ['', 'rgb(256,0,0)', 'rgb(1, 2, 3)'],
);

describeFormat(
  isRgbColor({ allowSpaces: true, includePercentValues: false }),
  ['rgb_color', 'Must be an RGB color, such as rgb(255,136,0)'],
  ['rgb(1, 2, 3)'],
  ['rgb(5%,5%,5%)'],
);

describeFormat(
  isHsl(),
  ['hsl', 'Must be an HSL color, such as hsl(32,100%,50%)'],
  ['hsl(32, 100%, 50%)', 'hsl(32deg 100% 50% / 0.5)'],
  ['', 'hsl(32,100,50)'],
);

describeFormat(
  isIso8601(),
  ['iso8601', 'Must be an ISO 8601 date'],
  ['2024-01-31T09:30:00Z', '2024', '2024-W05', '2023-02-30', '2024-01-31 09:30'],
  ['', '2024-13-01', '31/01/2024'],
);

describeFormat(
  isIso8601({ strict: true, strictSeparator: true }),
  ['iso8601', 'Must be an ISO 8601 date'],
  ['2024-02-29T09:30'],
  ['2023-02-30', '2024-01-31 09:30'],
);

describeFormat(
  isMilitaryTime(),
  ['military_time', 'Must be a 24-hour time, such as 17:30'],
  ['00:00', '2359'],
  ['', '24:00', '9:30', '09:60', '09:30:00'],
);

describeFormat(
  isTimeZone(),
  ['time_zone', 'Must be a time zone, such as Europe/Madrid'],
  ['Europe/Madrid', 'UTC', 'america/port-au-prince', 'Etc/GMT+5'],
  ['', 'Europe/Atlantis', '+01:00'],
);

describeMistakes([
  [
    isFqdn({ require_tld: false } as any),
    'isFqdn(): there is no option "require_tld"; use message, requireTld, allowUnderscores, allowTrailingDot, allowNumericTld, allowWildcard',
  ],
  [isMacAddress({ eui: '48' as any }), 'isMacAddress(): the option "eui" must be the number 48 or 64'],
]);
