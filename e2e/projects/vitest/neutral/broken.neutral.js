throw new Error('while the file loads');
