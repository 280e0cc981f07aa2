import { Module } from '@nestjs/common';
import { es } from 'classvalid/locales';
import { ValidatedModule } from 'classvalid/nest';
import { QuotesController } from './quotes.controller';
import { UsersController } from './users.controller';
import { UsersService } from './users.service';

/** The routes alone. They check nothing until a pipe is added, so any pipe can be tried on them. */
@Module({ controllers: [UsersController, QuotesController], providers: [UsersService] })
export class RoutesModule {}

const validation = ValidatedModule.forRoot({
  messages: ({ headers }) => (headers['accept-language']?.startsWith('es') ? es : undefined),
});

@Module({ imports: [RoutesModule, validation] })
export class AppModule {}
