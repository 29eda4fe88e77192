type FieldProps = { name: string } & (
  | { multiline?: false; rows?: never }
  | { multiline: true; rows: number; resizable?: boolean }
);

declare function Field(props: FieldProps): null;
declare const isLong: boolean;

<Field name="bio" multiline={false} />; // accepted
<Field name="bio" multiline />; // rejected
<Field name="bio" multiline rows={4} resizable />; // accepted
<Field name="bio" rows={4} />; // rejected
<Field name="bio" multiline={false} resizable />; // rejected
<Field name="bio" resizable />; // accepted
<Field name="bio" multiline={isLong} rows={4} />; // rejected
