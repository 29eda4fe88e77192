import type { MessageReason, Obstacle, TableMessage } from "../model";
import { describeUnconfirmed, describeUnresolved } from "./rules";
import { code } from "./words";

function describe(obstacle: Obstacle): [MessageReason, string] {
  const name = "name" in obstacle ? code(obstacle.name) : "";
  const what = "isCalled" in obstacle && obstacle.isCalled ? `The props type of ${name}` : name;
  switch (obstacle.kind) {
    case "any":
      return ["any", `${what} is \`any\`, which turns checking off: everything compiles.`];
    case "never":
      return ["never", `${what} is \`never\`: no value fits it, so nothing compiles.`];
    case "not-object":
      return ["not-object", `${what} is not an object type, so it has no props to combine.`];
    case "no-props": {
      const { unresolved = [] } = obstacle;
      const cause = unresolved.length > 0 ? ` ${describeUnresolved(unresolved)}` : "";
      return ["no-props", `${name} has no named props to combine.${cause}`];
    }
    case "not-a-subject": {
      const opening = obstacle.text.trim()
        ? "That is not one name or one type."
        : "Nothing is chosen.";
      const advice = 'Name a type or a component, or write a type such as `Omit<Props, "id">`.';
      return ["invalid-subject", `${opening} ${advice}`];
    }
    case "undeclared":
      return ["missing", `There is no type or component named ${name} in this code.`];
    case "needs-arguments": {
      const example = code(`${obstacle.name}<${obstacle.parameters.join(", ") || "…"}>`);
      const advice = `Write ${example}, with your own types between the angle brackets.`;
      return ["needs-arguments", `${name} is generic. ${advice}`];
    }
    case "value": {
      const advice = `For its type, write ${code(`typeof ${obstacle.name}`)}.`;
      return ["not-object", `${name} is a value, not a type or a component. ${advice}`];
    }
    case "error-in-name":
      return [
        obstacle.isMissing ? "missing" : "in-error",
        `${name} has an error: ${obstacle.error}`,
      ];
    case "error-in-code": {
      const place = obstacle.line > 0 ? `on line ${obstacle.line}` : "in the hidden setup";
      return ["in-error", `${name} cannot be read because of an error ${place}: ${obstacle.error}`];
    }
    case "unconfirmed":
      return ["in-error", describeUnconfirmed(obstacle)];
    case "unwritable":
      return [
        "in-error",
        `A call with these props cannot be tested. The compiler says: ${obstacle.error}`,
      ];
  }
}

/** Why a subject has no rules or table to show. */
export function describeObstacle(obstacle: Obstacle): TableMessage {
  const [reason, message] = describe(obstacle);
  return { status: "message", reason, message };
}
