/** The build that test/fixtures/format-1/artifact was made from. It has a column of every type. */
export function specimenBuild() {
  const column = (type, nullable) => ({ type, nullable, description: `A ${type}.` });
  const columns = {
    id: column('integer'),
    label: column('text'),
    weight: column('real', true),
    live: column('boolean'),
    tags: column('json'),
    bytes: column('blob', true),
  };
  return {
    schema: {
      name: 'specimen',
      title: 'Specimens',
      licence: 'CC0-1.0',
      formatVersion: 1,
      tables: { things: { description: 'Things.', columns, key: ['id'], indexes: [['label']] } },
    },
    version: 7,
    rows: {
      things: [
        { id: 2, label: "Ó'); DROP TABLE things; --", weight: null, live: false, tags: [], bytes: null },
        {
          id: 1,
          label: '=first',
          weight: 1.5,
          live: true,
          tags: { b: 1, a: [2] },
          bytes: new Uint8Array([0, 255]),
        },
        { id: 9007199254740993n, label: 'large', weight: 2, live: true, tags: 'text', bytes: null },
      ],
    },
    rejects: [{ row: 'x', source: 'test', rule: 'too short' }],
    sources: [
      { id: 'test', title: 'Invented rows', licence: 'CC0-1.0', credit: 'A test', origin: 'this test' },
    ],
  };
}
