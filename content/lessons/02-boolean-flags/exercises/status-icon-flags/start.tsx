type Battery = { battery: true; percent: number };
type Signal = { signal: true; bars: number };
type Offline = { offline: true };
type StatusProps = Battery | Signal | Offline;

declare function BatteryIcon(props: { percent: number }): null;
declare function SignalIcon(props: { bars: number }): null;
declare function OfflineIcon(): null;

export function StatusIcon(props: StatusProps) {
  if (props instanceof Battery) {
    return <BatteryIcon percent={props.percent} />;
  }
  if (props.signal) {
    return <SignalIcon bars={props.bars} />;
  }
  return <OfflineIcon />;
}
