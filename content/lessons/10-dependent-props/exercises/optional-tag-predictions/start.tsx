type FieldProps = { name: string } & (
  | { multiline?: false; rows?: never }
  | { multiline: true; rows: number; resizable?: boolean }
);

declare function Field(props: FieldProps): null;
declare const isLong: boolean;

<Field name="bio" multiline={false} />; // ?
<Field name="bio" multiline />; // ?
<Field name="bio" multiline rows={4} resizable />; // ?
<Field name="bio" rows={4} />; // ?
<Field name="bio" multiline={false} resizable />; // ?
<Field name="bio" resizable />; // ?
<Field name="bio" multiline={isLong} rows={4} />; // ?
