// Prints the Swagger document.
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { documentModels } from 'classvalid/nest';
import { UsersController } from './users.controller.js';

@Module({ controllers: [UsersController] })
class AppModule {}

void NestFactory.create(AppModule, { logger: false }).then((app) => {
  documentModels();
  console.log(JSON.stringify(SwaggerModule.createDocument(app, new DocumentBuilder().build())));
});
