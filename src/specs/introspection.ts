import { getIntrospectionQuery } from 'graphql/utilities/getIntrospectionQuery.js';

/** The request bodies to try in turn: older servers refuse the question about deprecated arguments. */
export function introspectionBodies(): string[] {
  return [true, false].map((inputValueDeprecation) =>
    JSON.stringify({ query: getIntrospectionQuery({ descriptions: false, inputValueDeprecation }) }),
  );
}
