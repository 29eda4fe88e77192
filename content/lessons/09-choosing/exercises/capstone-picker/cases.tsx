import type { PickerProps } from "./answer";

type City = { name: string };
declare function Picker(props: PickerProps<City>): null;
declare const text: string;
declare const limit: number;
declare const city: City;
declare const cities: City[];
declare const setCity: (value: City) => void;
declare const setCities: (value: City[]) => void;
declare const add: (text: string) => void;

const one = { options: cities, value: city, onChange: setCity };
const many = { options: cities, multiple: true as const, value: cities, onChange: setCities };
const creating = { onCreate: add, createLabel: text };

// must compile: One option or several, with `label` or `aria-label`
<Picker label={text} options={cities} value={city} onChange={setCity} />;
<Picker label={text} options={cities} multiple value={cities} onChange={setCities} />;
<Picker {...one} aria-label={text} />;
<Picker {...many} aria-label={text} />;
<Picker {...one} label={text} multiple={false} />;
<Picker {...one} aria-label={text} multiple={false} />;

// must compile: `max` on a multiple picker, and `onCreate` on any picker
<Picker {...many} label={text} max={limit} />;
<Picker {...many} aria-label={text} max={limit} />;
<Picker {...one} label={text} onCreate={add} createLabel={text} />;
<Picker {...one} aria-label={text} {...creating} />;
<Picker {...many} label={text} {...creating} />;
<Picker {...many} aria-label={text} max={limit} {...creating} />;

// must compile: Options of other types
type Size = "small" | "large";
declare function SizePicker(props: PickerProps<Size>): null;
declare function YearPicker(props: PickerProps<number>): null;
declare const sizes: Size[];
declare const setSizes: (value: Size[]) => void;
declare const setYear: (value: number) => void;
<SizePicker label={text} options={sizes} multiple value={sizes} onChange={setSizes} />;
<YearPicker label={text} options={[2025, 2026]} value={2026} onChange={setYear} />;

// must be rejected: Neither label, or both
const bothNames = { label: text, "aria-label": text };
<Picker {...one} />;
<Picker {...many} />;
<Picker {...one} {...creating} />;
<Picker {...many} {...creating} />;
<Picker {...one} label={text} aria-label={text} />;
<Picker {...one} {...bothNames} />;
<Picker {...many} {...bothNames} />;
<Picker {...one} {...bothNames} {...creating} />;
<Picker {...many} {...bothNames} {...creating} />;

// must be rejected: A value or a handler that does not match `multiple`
<Picker {...one} label={text} value={cities} />;
<Picker {...one} label={text} onChange={setCities} />;
<Picker {...one} label={text} value={cities} onChange={setCities} />;
<Picker {...one} label={text} multiple />;
<Picker {...many} label={text} value={city} />;
<Picker {...many} label={text} onChange={setCity} />;
<Picker {...many} label={text} multiple={false} />;

// must be rejected: A maximum on a single picker
const capped = { max: limit };
<Picker {...one} label={text} max={limit} />;
<Picker {...one} label={text} {...capped} />;
<Picker {...one} label={text} multiple={false} {...capped} />;
<Picker {...one} aria-label={text} {...capped} />;
<Picker {...one} label={text} {...capped} {...creating} />;
<Picker {...one} aria-label={text} {...capped} {...creating} />;

// must be rejected: Only one of `onCreate` and `createLabel`
const onlyHandler = { onCreate: add };
const onlyLabel = { createLabel: text };
<Picker {...one} label={text} {...onlyHandler} />;
<Picker {...one} label={text} {...onlyLabel} />;
<Picker {...one} aria-label={text} {...onlyHandler} />;
<Picker {...one} aria-label={text} {...onlyLabel} />;
<Picker {...many} label={text} {...onlyHandler} />;
<Picker {...many} label={text} {...onlyLabel} />;
<Picker {...many} aria-label={text} {...onlyHandler} />;
<Picker {...many} aria-label={text} {...onlyLabel} />;

// must be rejected: No options, no value or no handler
<Picker label={text} value={city} onChange={setCity} />;
<Picker label={text} options={cities} onChange={setCity} />;
<Picker label={text} options={cities} value={city} />;
<Picker label={text} multiple value={cities} onChange={setCities} />;
<Picker label={text} multiple options={cities} onChange={setCities} />;
<Picker label={text} multiple options={cities} value={cities} />;

// must be rejected: Options or values that are not of type T
<Picker {...one} label={text} options={[7]} />;
<Picker {...many} label={text} options={[7]} />;
<Picker {...one} label={text} value={7} />;
<Picker {...many} label={text} value={[7]} />;
<Picker {...one} label={text} onChange={(value: number) => {}} />;
<Picker {...many} label={text} onChange={(value: number[]) => {}} />;

// must be rejected: Another prop of the wrong type, or misspelled
<Picker {...one} label={7} />;
<Picker {...one} aria-label={7} />;
<Picker {...many} label={text} max="3" />;
<Picker {...many} label={text} multiple="yes" />;
<Picker {...one} label={text} {...creating} createLabel={7} />;
<Picker {...one} label={text} {...creating} onCreate={setCity} />;
<Picker {...one} label={text} mulitple />;
<Picker {...many} label={text} maximum={3} />;

// must compile: `onCreate` takes a `string`
<Picker {...one} label={text} createLabel={text} onCreate={(typed) => text satisfies typeof typed} />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: PickerProps<City>;
accepted satisfies {
  options: readonly City[];
  label?: string;
  "aria-label"?: string;
  multiple?: boolean;
  value: City | readonly City[];
  onChange: (value: never) => void;
  max?: number;
  onCreate?: (text: string) => void;
  createLabel?: string;
};

// must compile: Options that include null
declare function OwnerPicker(props: PickerProps<string | null>): null;
declare const setOwner: (value: string | null) => void;
<OwnerPicker label={text} options={[text, null]} value={null} onChange={setOwner} />;
