// Serves the built page and its API. PORT chooses the port.
import { fileURLToPath } from 'node:url';
import { Body, Controller, Module, Post, UseInterceptors } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AnyFilesInterceptor, type NestExpressApplication } from '@nestjs/platform-express';
import { dump } from 'classvalid';
import { negotiate } from 'classvalid/locales';
import { ValidatedModule } from 'classvalid/nest';
import { LANGUAGES } from '../shared/languages.js';
import { Accounts, SignUp } from '../shared/sign-up.js';

const emails = new Set(['ann@example.com']);
const accounts: Accounts = { has: async (email) => emails.has(email) };

@Controller('api')
class SignUpController {
  @Post('sign-up')
  // multer's own limit is what bounds memory. The class's `maxSize` is judged once the file has arrived.
  @UseInterceptors(AnyFilesInterceptor({ limits: { files: 1, fileSize: 1_000_000 } }))
  signUp(@Body() signUp: SignUp) {
    emails.add(signUp.email);
    return dump(signUp, { mode: 'json', exclude: ['password', 'repeated'] });
  }
}

const validation = ValidatedModule.forRoot({
  messages: ({ headers }) => (negotiate(headers['accept-language'], LANGUAGES) ?? LANGUAGES.en).messages,
});

@Module({
  imports: [validation],
  controllers: [SignUpController],
  providers: [{ provide: Accounts, useValue: accounts }],
})
class AppModule {}

const app = await NestFactory.create<NestExpressApplication>(AppModule, { logger: ['warn', 'error'] });
app.useStaticAssets(fileURLToPath(new URL('../../page', import.meta.url)), {
  setHeaders: (response) => response.setHeader('Content-Security-Policy', "default-src 'self'"),
});
await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
console.log(`Open ${await app.getUrl()}/`);
