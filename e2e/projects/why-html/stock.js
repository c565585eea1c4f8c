// The tests of the page refer to these lines by their numbers.
export function countStock(shelves) {
  let total = 0;
  for (const shelf of shelves) {
    for (const box of shelf.boxes) {
      if (box.damaged) {
        continue;
      }
      total += unitsIn(box);
    }
  }
  const names = shelves.map((shelf) => shelf.name.toUpperCase());
  return { total, names };
}

function unitsIn(box) {
  return box.packs > 0 ? box.packs * 6 : box.loose;
}
