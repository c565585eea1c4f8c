const { must } = require('checkmust');

const total = 40;
must(total > 0);
must(total > 100);
must(total < 1000);
