type Battery = { battery: true; percent: number };
type Signal = { signal: true; bars: number };
type Offline = { offline: true };
type StatusProps = Battery | Signal | Offline;

declare function BatteryIcon(props: { percent: number }): null;
declare function SignalIcon(props: { bars: number }): null;
declare function OfflineIcon(): null;

export function StatusIcon(props: StatusProps) {
  if ("battery" in props) {
    return <BatteryIcon percent={100} />;
  }
  if ("signal" in props) {
    return <SignalIcon bars={props.bars} />;
  }
  return <OfflineIcon />;
}
