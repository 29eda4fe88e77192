type PinProps = { name: string } & (
  | { lat: number; lng: number }
  | { lat?: never; lng?: never }
);

function Pin({ name, lat, lng }: PinProps) {
  return <p>{name}: {lat === undefined ? "no map" : `${lat}, ${lng}`}</p>;
}

type Store = { name: string; isOpen: boolean; lat?: number; lng?: number };

export const StoreCard = (store: Store) => {
  const { name, lat, lng } = store;
  const props: PinProps =
    !store.isOpen || lat == null || lng == null ? { name } : { name, lat, lng };
  return <article><Pin {...props} /></article>;
};
