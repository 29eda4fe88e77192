type PinProps = { name: string } & (
  | { lat: number; lng: number }
  | { lat?: never; lng?: never }
);

function Pin({ name, lat, lng }: PinProps) {
  return <p>{name}: {lat === undefined ? "no map" : `${lat}, ${lng}`}</p>;
}

type Store = { name: string; isOpen: boolean; lat?: number; lng?: number };

export function StoreCard({ name, isOpen, lat, lng }: Store) {
  return isOpen ? <Pin name={name} lat={lat!} lng={lng!} /> : <Pin name={name} />;
}
