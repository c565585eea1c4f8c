module.exports = { locales: ['en'] };
