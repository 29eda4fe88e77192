type Values = { number: number; money: number; date: Date };

type Member<F extends keyof Values> = { label: string; value: Values[F] } &
  (F extends "number" ? { format?: F } : { format: F }) &
  (F extends "money" ? { currency: string } : { currency?: undefined });

export type MetricProps = { [F in keyof Values]: Member<F> }[keyof Values];
