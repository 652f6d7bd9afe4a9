import ts from 'typescript';

/** The JSON Schema that an exported type amounts to. */
export function schemaOfType(file, name) {
  const program = ts.createProgram([file], {
    strict: true,
    lib: ['lib.es5.d.ts'],
    types: [],
    module: ts.ModuleKind.NodeNext,
  });
  const checker = program.getTypeChecker();

  function schemaOf(type) {
    if (type.flags & ts.TypeFlags.String) return { type: 'string' };
    if (type.flags & ts.TypeFlags.Number) return { type: 'number' };
    if (type.flags & ts.TypeFlags.Boolean) return { type: 'boolean' };
    if (type.isLiteral()) return { const: type.value };
    if (type.isUnion()) return { enum: type.types.map(({ value }) => value).sort() };
    if (checker.isArrayType(type)) return { type: 'array', items: schemaOf(checker.getTypeArguments(type)[0]) };
    if (type.getStringIndexType()) return { type: 'object', additionalProperties: schemaOf(type.getStringIndexType()) };
    const members = type.getProperties();
    const required = members.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional)).map(({ name }) => name);
    const properties = members.map((each) => [each.name, schemaOf(checker.getTypeOfSymbol(each).getNonNullableType())]);
    return { type: 'object', ...(required.length && { required }), properties: Object.fromEntries(properties) };
  }

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  return schemaOf(checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name)));
}
