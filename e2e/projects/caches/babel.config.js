module.exports = { plugins: [['checkmust/babel', { mode: process.env.CHECKS }]] };
