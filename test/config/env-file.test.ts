import { expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';

const read = (text) => workspace({ '.env': text }).load().environment;

test.each(['   ', '\t', '  # an indented comment', '# OLD=1', 'stray words', '=', '\r'])(
  'the line %j loses no variable',
  (line) => {
    expect(read(`REGION=north\n${line}\nTEAM=parcels\n`)).toEqual({ REGION: 'north', TEAM: 'parcels' });
  },
);

test.each([
  ['\t export A = 1 ', '1'],
  ['A=', ''],
  ['A=  ', ''],
  ['A=p#ss # why', 'p#ss'],
  ['A=two words # why', 'two words'],
  ['A="a # b" # why', 'a # b'],
  ['A="one\\ntwo"', 'one\ntwo'],
  ["A='one\n  \nC=two'", 'one\n  \nC=two'],
  ['A="one\r\ntwo"\r', 'one\ntwo'],
  ["A=it's", "it's"],
])('%j sets %j', (line, value) => {
  expect(read(`${line}\nB='next'`)).toEqual({ A: value, B: 'next' });
});
