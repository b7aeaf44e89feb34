/**
 * The type of a controller's base class, with the accessors that Stimulus adds at run time for its targets, values and classes.
 * Class fields cannot declare them, since a field would hide the accessor.
 */
type Wired<Declared, Base = import("@hotwired/stimulus").Controller<HTMLElement>> =
  WiredStatics & (new (context: import("@hotwired/stimulus").Context) => WiredMembers<Declared, Base>);

type WiredStatics = Omit<typeof import("@hotwired/stimulus").Controller, "prototype" | "values"> & { values: any };

type WiredMembers<Declared, Base> = Base
  & (Declared extends { targets: infer Targets } ? WiredTargets<Targets> : unknown)
  & (Declared extends { values: infer Values } ? WiredValues<Values> : unknown)
  & (Declared extends { classes: infer Names extends string } ? Record<`${Names}Classes`, string[]> : unknown)
  & (Declared extends { outlets: infer Outlets } ? { readonly [Name in keyof Outlets & string as `${Name}Outlets`]: Outlets[Name][] } : unknown);

type WiredTargets<Targets> = { readonly [Name in keyof Targets & string as `${Name}Target`]: Targets[Name] }
  & { readonly [Name in keyof Targets & string as `${Name}Targets`]: Targets[Name][] }
  & { readonly [Name in keyof Targets & string as `has${Capitalize<Name>}Target`]: boolean };

type WiredValues<Values> = { [Name in keyof Values & string as `${Name}Value`]: Values[Name] }
  & { readonly [Name in keyof Values & string as `has${Capitalize<Name>}Value`]: boolean };
