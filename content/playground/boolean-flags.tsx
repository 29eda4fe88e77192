// Each member switches on one flag and forbids the rest.
type ButtonProps = { children: string } & (
  | { primary: true; danger?: never }
  | { danger: true; primary?: never }
  | { primary?: never; danger?: never }
);

function Button({ primary, danger, children }: ButtonProps) {
  const background = primary ? "blue" : danger ? "crimson" : "dimgray";
  const style = { background, color: "white", border: 0, padding: 8 };
  return <p><button style={style}>{children}</button></p>;
}

export default function Settings() {
  return (
    <>
      <Button primary>Save</Button>
      <Button>Cancel</Button>
      <Button primary danger>Delete account</Button> {/* error 2322 */}
    </>
  );
}
