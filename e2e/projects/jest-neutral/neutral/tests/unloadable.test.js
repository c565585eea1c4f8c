require('../price.js').descend(1);
