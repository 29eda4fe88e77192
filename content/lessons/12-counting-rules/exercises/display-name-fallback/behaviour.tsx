import { check, render } from "exactly-one/checks";
import { Byline } from "./answer";

const nickname = "quill";
const fullName = "The Night Desk";
const email = "desk@news.example";

check("The nickname comes first", () => {
  for (const others of [{}, { fullName }, { email }, { fullName, email }]) {
    render(<Byline author={{ nickname, ...others }} />)
      .shows(`By ${nickname}`)
      .doesNotShow(fullName)
      .doesNotShow(email);
  }
});

check("Then the full name", () => {
  for (const others of [{}, { email }]) {
    render(<Byline author={{ fullName, ...others }} />).shows(`By ${fullName}`).doesNotShow(email);
  }
});

check("Then the email", () => {
  render(<Byline author={{ email }} />).shows(`By ${email}`);
});
