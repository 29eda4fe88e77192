type FieldProps = { name: string } & (
  | { multiline?: false; rows?: never }
  | { multiline: true; rows: number; resizable?: boolean }
);

declare function Field(props: FieldProps): null;
declare const isLong: boolean;

<Field name="bio" multiline={false} />; // compiles
<Field name="bio" multiline />; // error
<Field name="bio" multiline rows={4} resizable />; // compiles
<Field name="bio" rows={4} />; // error
<Field name="bio" multiline={false} resizable />; // error
<Field name="bio" resizable />; // error
<Field name="bio" multiline={isLong} rows={4} />; // error
