import { check, render } from "exactly-one/checks";
import { Block } from "./answer";

const photo = { kind: "photo", caption: "Dawn", src: "dawn.jpg", alt: "A red sky" };
const quote = { kind: "quote", caption: "A review", text: "Superb" };

check("A photo gets its `src` and `alt`", () => {
  for (const alt of ["A red sky", ""]) {
    render(<Block {...photo} alt={alt} />)
      .doesNotRender("Quote")
      .renders("figure")
      .renders("Photo", { src: "dawn.jpg", alt });
  }
});

check("A quote gets its `text` and `author`", () => {
  for (const author of ["The Echo", ""]) {
    render(<Block {...quote} author={author} />)
      .doesNotRender("Photo")
      .renders("figure")
      .renders("Quote", { text: "Superb", author });
  }
});

check('The author is "Anonymous" unless one is passed', () => {
  render(<Block {...quote} />).renders("Quote", { text: "Superb", author: "Anonymous" });
  render(<Block {...quote} author={undefined} />).renders("Quote", { author: "Anonymous" });
});

check("The caption follows the photo or the quote, in the figure", () => {
  render(<Block {...photo} />).renders("figure").shows("Dawn").showsInOrder("<Photo>", "Dawn");
  render(<Block {...quote} />).renders("figure").shows("A review").showsInOrder("<Quote>", "A review");
});
