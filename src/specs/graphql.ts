import {
  buildClientSchema,
  buildSchema,
  getNamedType,
  GraphQLError,
  isEnumType,
  isInputObjectType,
  parse,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type ASTVisitor,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql';
import { nearest } from '../signals/nearest.js';
import { EMPTY_READING, noticesOf } from '../signals/notices.js';
import { readProse } from '../signals/prose.js';
import type { Reading } from '../signals/types.js';
import { isObject, parseJson, show } from '../signals/values.js';
import { DescriptionError, type Described } from './types.js';

interface Member {
  name: string;
  deprecationReason?: string | null | undefined;
}

function failure(what: string, error: unknown): DescriptionError {
  const line = error instanceof GraphQLError && error.locations?.[0] ? ` (line ${error.locations[0].line})` : '';
  return new DescriptionError(`${what}${line}: ${error instanceof Error ? error.message : ''}`);
}

/** SDL, or the answer to an introspection query. */
function schemaFrom(text: string): GraphQLSchema {
  const json = /^\s*\{/.test(text) ? parseJson(text) : undefined;
  const data = isObject(json) && isObject(json.data) ? json.data : json;
  if (isObject(json) && !(isObject(data) && isObject(data.__schema))) {
    throw new DescriptionError(
      `introspection was refused (${show(json.errors ?? json)}): give the schema as an SDL file`,
    );
  }
  let schema: GraphQLSchema;
  try {
    schema =
      json === undefined
        ? buildSchema(text, { assumeValid: true, noLocation: true })
        : buildClientSchema(data as IntrospectionQuery, { assumeValid: true });
  } catch (error) {
    throw failure('it is not a GraphQL schema', error);
  }
  if (!schema.getQueryType()) throw new DescriptionError('the schema has no query type');
  return schema;
}

function readingOf(coordinate: string, name: string, members: readonly Member[]): Reading {
  const member = members.find((each) => each.name === name);
  if (!member) {
    const guess = nearest(
      name,
      members.map((each) => each.name),
    );
    return {
      ...EMPTY_READING,
      blind: {
        kind: 'missing',
        reason: `${coordinate} is not in the schema${guess ? `; the nearest is ${guess}` : ''}`,
      },
    };
  }
  const reason = member.deprecationReason;
  if (typeof reason !== 'string') return EMPTY_READING;
  return {
    ...EMPTY_READING,
    notices: noticesOf([
      { role: 'notice', source: 'schema @deprecated', value: reason, ...readProse(reason), subject: null },
    ]),
  };
}

/** Calls `use` for each field, argument, input field and enum value, with those that the schema has in its place. */
function usage(
  schema: GraphQLSchema,
  types: TypeInfo,
  use: (coordinate: string, name: string, members: readonly Member[]) => void,
): ASTVisitor {
  return {
    OperationDefinition({ operation }) {
      if (!schema.getRootType(operation)) use(operation, operation, []);
    },
    NamedType({ name: { value } }) {
      if (!schema.getType(value)) use(value, value, Object.values(schema.getTypeMap()));
    },
    Field({ name: { value } }) {
      const parent = types.getParentType();
      if (parent && !value.startsWith('__'))
        use(`${parent.name}.${value}`, value, 'getFields' in parent ? Object.values(parent.getFields()) : []);
    },
    Argument({ name: { value } }) {
      const [parent, field, directive] = [types.getParentType(), types.getFieldDef(), types.getDirective()];
      if (directive?.args.some((argument) => argument.name === value && argument.deprecationReason))
        use(`@${directive.name}(${value}:)`, value, directive.args);
      if (parent && field && !directive) use(`${parent.name}.${field.name}(${value}:)`, value, field.args);
    },
    ObjectField({ name: { value } }) {
      const parent = getNamedType(types.getParentInputType());
      if (isInputObjectType(parent)) use(`${parent.name}.${value}`, value, Object.values(parent.getFields()));
    },
    EnumValue({ value }) {
      const type = getNamedType(types.getInputType());
      if (isEnumType(type)) use(`${type.name}.${value}`, value, type.getValues());
    },
    // The arguments of a directive that only the client knows are not the field's.
    Directive: () => (types.getDirective() ? undefined : false),
  };
}

/** What a schema says of everything that the team's queries use. The queries are only parsed, never executed. */
export function readGraphql(schemaText: string, queries: readonly { file: string; text: string }[]): Described {
  const schema = schemaFrom(schemaText);
  const readings = new Map<string, Reading>();
  for (const { file, text } of queries.filter((query) => /^\s*[^#\s]/m.test(query.text))) {
    try {
      const types = new TypeInfo(schema);
      const use = (coordinate: string, name: string, members: readonly Member[]): void => {
        if (!readings.has(coordinate)) readings.set(coordinate, readingOf(coordinate, name, members));
      };
      visit(parse(text), visitWithTypeInfo(types, usage(schema, types, use)));
    } catch (error) {
      throw failure(`cannot read the queries in ${file}`, error);
    }
  }
  if (readings.size === 0) throw new DescriptionError('the query files hold no queries');
  return {
    operations: [...readings].map(([name, reading]) => ({ name, identity: name, pattern: null, reading })),
    complete: true,
  };
}
