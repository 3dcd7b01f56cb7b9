import { createAdaptorServer } from '@hono/node-server';
import * as core from '@logjam/core';
import * as testing from '@logjam/core/testing';
import * as forExpress from '@logjam/express';
import * as forFastify from '@logjam/fastify';
import * as forHono from '@logjam/hono';
import * as forKoa from '@logjam/koa';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import run from './app.cjs';

run({
  core,
  testing,
  forExpress,
  forFastify,
  forKoa,
  express,
  Fastify,
  Koa,
  forHono,
  Hono,
  createAdaptorServer,
});
