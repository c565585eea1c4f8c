module.exports = { setupFilesAfterEnv: ['checkmust/jest'] };
