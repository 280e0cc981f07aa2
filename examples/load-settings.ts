// Settings from a .env file and the environment:  SHOP_PORT=9000 npx tsx examples/load-settings.ts [file]
import { join } from 'node:path';
import { dumpJson, each, isBoolean, isInteger, isRequired, isSecret, isString, isUrl, maxValue } from 'classvalid';
import { minValue, nested, Validated, ValidationException, type Secret } from 'classvalid';
import { loadSettings } from 'classvalid/settings';

class DatabaseSettings {
  @Validated(isRequired(), isString()) host!: string;
  @Validated(isInteger(), minValue(1), maxValue(65535)) port: number = 5432;
  @Validated(isRequired(), isSecret({ refuseMask: true })) password!: Secret;
}

class ShopSettings {
  @Validated(isRequired(), isString()) name!: string;
  @Validated(isInteger(), minValue(1), maxValue(65535)) port: number = 3000;
  @Validated(isBoolean()) debug: boolean = false;
  @Validated(isRequired(), minValue(0), maxValue(1)) taxRate!: number;
  @Validated(each(isUrl())) allowedOrigins: string[] = [];
  @Validated(isRequired(), nested(() => DatabaseSettings)) database!: DatabaseSettings;
}

try {
  const envFile = process.argv[2] ?? join(__dirname, 'data', 'shop.env');
  console.log(dumpJson(loadSettings(ShopSettings, { envFile, prefix: 'SHOP_' })));
} catch (error) {
  if (!(error instanceof ValidationException)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
