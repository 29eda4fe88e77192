type Battery = { battery: true; percent: number };
type Signal = { signal: true; bars: number };
type Offline = { offline: true };
type StatusProps = Battery | Signal | Offline;

declare function BatteryIcon(props: { percent: number }): null;
declare function SignalIcon(props: { bars: number }): null;
declare function OfflineIcon(): null;

const isBattery = (p: StatusProps): p is Battery => "battery" in p;
const isSignal = (p: StatusProps) => "signal" in p;

export function StatusIcon(props: StatusProps) {
  switch (true) {
    case isBattery(props):
      return <BatteryIcon percent={props.percent} />;
    case isSignal(props):
      return <SignalIcon {...props} />;
    default:
      return <OfflineIcon />;
  }
}
