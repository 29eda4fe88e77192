import type { ReactNode } from "react";
import type { PickerProps } from "./answer";

declare function Picker<Item extends object>(props: PickerProps<Item>): ReactNode;

type City = { id: number; name: string };
interface Invoice { reference: string; total: number }

declare const cities: City[];
declare const invoices: Invoice[];
declare const ignore: () => void;
declare const draw: () => ReactNode;

// must compile: Any key of the item as labelKey
<Picker items={cities} onPick={ignore} labelKey="name" />;
<Picker items={cities} onPick={ignore} labelKey="id" />;
<Picker items={invoices} onPick={ignore} labelKey="reference" />;

// must compile: renderItem is given an item, and may return any content
<Picker items={cities} onPick={ignore} renderItem={(city) => <b>{city.name}</b>} />;
<Picker items={invoices} onPick={ignore} renderItem={(invoice) => invoice.total.toFixed(2)} />;
<Picker items={cities} onPick={ignore} renderItem={draw} />;

// must compile: onPick is given an item
<Picker items={cities} onPick={(city) => city.name.trim()} labelKey="name" />;
<Picker items={invoices} onPick={(invoice) => invoice.total.toFixed()} renderItem={draw} />;

// must be rejected: A labelKey that the item does not have
<Picker items={cities} onPick={ignore} labelKey="reference" />;
<Picker items={invoices} onPick={ignore} labelKey="name" />;

// must be rejected: A function for another type of item
declare const pay: (invoice: Invoice) => string;
<Picker items={cities} onPick={pay} labelKey="name" />;
<Picker items={cities} onPick={pay} renderItem={draw} />;
<Picker items={cities} onPick={ignore} renderItem={pay} />;

// must be rejected: Both labelKey and renderItem, directly in JSX or in a spread
const both = { labelKey: "name", renderItem: draw } as const;
<Picker items={cities} onPick={ignore} labelKey="name" renderItem={draw} />;
<Picker items={cities} onPick={ignore} {...both} />;

// must be rejected: Neither labelKey nor renderItem
<Picker items={cities} onPick={ignore} />;

// must be rejected: No items, or no onPick
<Picker<City> onPick={ignore} labelKey="name" />;
<Picker<City> onPick={ignore} renderItem={draw} />;
<Picker items={cities} labelKey="name" />;
<Picker items={cities} renderItem={draw} />;

// must be rejected: Values of the wrong type
<Picker<City> items={invoices} onPick={ignore} labelKey="name" />;
<Picker<City> items={invoices} onPick={ignore} renderItem={draw} />;
<Picker<City> items={cities[0]} onPick={ignore} labelKey="name" />;
<Picker items={cities} onPick="save" labelKey="name" />;
<Picker items={cities} onPick="save" renderItem={draw} />;
<Picker items={cities} onPick={ignore} renderItem="name" />;
<Picker items={cities} onPick={ignore} renderItem={(city) => city} />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: PickerProps<City>;
accepted satisfies {
  items: readonly City[];
  onPick: (item: City) => void;
  labelKey?: keyof City;
  renderItem?: (item: City) => ReactNode;
};

// must compile: A labelKey that is optional, or whose value is not a string
declare const visits: { day: Date; note?: string }[];
<Picker items={visits} onPick={ignore} labelKey="day" />;
<Picker items={visits} onPick={ignore} labelKey="note" />;
