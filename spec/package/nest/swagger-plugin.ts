const schemaOf = (response: any) => response.content['application/json'].schema;

export function itWorksWithThePlugin(build: () => Promise<any>) {
  let paths: any;
  let schemas: any;

  beforeAll(async () => {
    const document = await build();
    paths = document.paths;
    schemas = document.components.schemas;
  });

  it('adds doc comments to the rules, and leaves out a field that would be refused', () => {
    expect(schemas.User).toEqual({
      type: 'object',
      properties: {
        nick_name: { type: 'string', maxLength: 20, nullable: true, description: 'What others see' },
        age: { type: 'integer', default: 18, description: 'From the option' },
        motto: { type: 'string', minLength: 1, maxLength: 80, pattern: '\\S', example: 'Hello' },
        address: { allOf: [{ $ref: '#/components/schemas/Address' }], description: 'Where post goes' },
        note: { type: 'string', description: 'Only for Swagger' },
      },
      required: ['motto', 'address'],
    });
  });

  it("shows a subclass's own rules, after its parent has been shown", () => {
    expect(schemas.Admin.properties.nick_name).toEqual({
      type: 'string',
      minLength: 1,
      maxLength: 5,
      pattern: '\\S',
      description: 'What others see',
    });
    expect(schemas.Admin.required).toEqual(['nick_name', 'motto', 'address']);
  });

  it('gives a partial the comments of its source, but no default', () => {
    expect(schemas.UserPatch.properties.nick_name.description).toBe('What others see');
    expect(schemas.UserPatch.properties.age).toEqual({ type: 'integer', description: 'From the option' });
    expect(schemas.UserPatch.required).toBeUndefined();
  });

  it('shows the declared fields of a query', () => {
    expect(paths['/users'].get.parameters).toEqual([
      { name: 'p', in: 'query', required: false, description: 'From 1', schema: { type: 'integer', default: 1 } },
    ]);
  });

  it('shows what @Returns writes in place of the return type, unless a schema is given', () => {
    expect(schemaOf(paths['/users'].post.responses[201])).toEqual({ $ref: '#/components/schemas/Address' });
    expect(schemaOf(paths['/admins'].post.responses[201])).toEqual({ $ref: '#/components/schemas/Admin' });
    expect(schemaOf(paths['/users'].patch.responses[200])).toEqual({ type: 'object' });
  });
}
