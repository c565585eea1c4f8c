const offline = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];

module.exports = {
  workers: 1,
  reporter: [
    ['list'],
    ['json', { outputFile: 'out.json' }],
    ['junit', { outputFile: 'junit.xml' }],
    ['html', { open: 'never', outputFolder: 'html' }],
  ],
  use: {
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: process.env.CHROMIUM, args: offline },
  },
};
