enum Plan { Solo, Team }

type PriceProps =
  | { plan: Plan.Solo; seats?: never }
  | { plan: Plan.Team; seats: number };

declare function Price(props: PriceProps): null;
declare const plan: Plan;

const solo = Plan.Solo;
const plain = { plan: Plan.Solo };
const checked = { plan: Plan.Solo } satisfies PriceProps;
const makeSolo = () => ({ plan: Plan.Solo });
const team = { plan: Plan.Team, seats: 5 } as const;
const isTeam = plan === Plan.Team;

<Price {...plain} />; // error
<Price {...checked} />; // error
<Price plan={solo} />; // compiles
<Price {...makeSolo()} />; // error
<Price plan={plan} seats={isTeam ? 5 : undefined} />; // error
<Price plan={plan} {...(isTeam && { seats: 5 })} />; // error
<Price {...(isTeam ? team : checked)} />; // error
