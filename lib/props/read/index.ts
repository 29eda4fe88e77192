// The one reader: from a type, function, class or namespace member to its members and their props.
export {
  bodyRules,
  callersOf,
  defaultOf,
  evidenceAt,
  isOff,
  symbolOfSubject,
  type BodyRule,
  type Gate,
  type PropState,
} from "./body";
export { dependenciesOf, referencesIn, topLevelDeclarations, visitSurface } from "./declarations";
export { isElementParameter, isPolymorphic, isTagProp } from "./generics";
export { listSubjects } from "./list-subjects";
export { locate, type RulesRequest } from "./locate";
export { flatteningsIn, mapsKeyOf, sourceOfMapped, utilityOf, type Utility } from "./mapped";
export {
  createTypeNumbers,
  definedPartsOf,
  fits,
  isAny,
  isImpossible,
  isInherited,
  isObjectType,
  isOptional,
  isProps,
  isUndefined,
  isUnion,
  isUnit,
  isWeak,
  literalOf,
  literalsOf,
  membersIn,
  partsOf,
  possiblePartsOf,
  propertiesOf,
  slotOf,
  typeOfProperty,
  unsharedParts,
  type Member,
  type Slot,
} from "./members";
export { defaultExportOf, withOpaqueImports, withOpenBases } from "./opaque-imports";
export { readProps, readSubject, type Reading, type SnippetReading } from "./reading";
export { propsTypeIn, receiverOf, signaturesOf } from "./receiver";
export { importLine, importsFrom, namesUsedIn, openScope, type Scope } from "./scope";
export { declaredIn, lineOf, type Subject } from "./subject";
export {
  both,
  runSteps,
  runTask,
  together,
  type Compiled,
  type ProbeHost,
  type Task,
} from "./task";
export { passedTypeText, typeText, type TypeContext } from "./type-text";
export { reveal, unresolvedBehind, unresolvedIn, unresolvedSpecifiers } from "./unresolved";
