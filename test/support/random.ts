/** A seeded source of numbers from 0 up to 1 (the Park-Miller generator). */
export function seeded(seed) {
  let state = (seed * 7919 + 1) % 2147483647;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  next();
  return next;
}
