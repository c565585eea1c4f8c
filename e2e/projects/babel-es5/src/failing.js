const { must } = require('checkmust');

const ship = async (order) => {
  must((await order.weight) ** 2 < order.box?.limit);
};
ship({ weight: 4, box: { limit: 9 } });
