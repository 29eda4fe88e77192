type ReminderProps =
  | { on: string; inDays?: never }
  | { inDays: number; on?: never };

declare function Reminder(props: ReminderProps): null;

const draft = { on: "1 May", inDays: 3 };
const dated: { on: string } = draft;

<Reminder inDays={3} />; // compiles
<Reminder on="1 May" inDays={3} />; // error
<Reminder {...draft} />; // error
<Reminder on="1 May" inDays={undefined} />; // error
<Reminder on="1 May" inDays={0} />; // error
<Reminder />; // error
<Reminder {...dated} />; // compiles
