import Module from 'node:module';

Module.registerHooks?.({ load: (url, context, next) => next(url, context) });
