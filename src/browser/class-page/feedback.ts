import type { FeedbackData } from "../../report/course/page/feedback.js";
import { addMessage, byId } from "./elements.js";

let data: FeedbackData | undefined;

/** Opens the dialog with one student's feedback. */
export function showFeedback(student: number): void {
  data ??= JSON.parse(byId("data", HTMLScriptElement).text) as FeedbackData;
  const { messages, sheets } = data;
  const { name, score, notes, problems } = sheets[student];
  const [dialog, sheet] = [byId("feedback", HTMLDialogElement), byId("sheet", HTMLElement)];
  byId("whose", HTMLElement).textContent = `${name}: ${score}`;
  sheet.replaceChildren();
  for (const note of notes) addMessage(sheet, "p", messages[note]);
  for (const [heading, ...lines] of problems) {
    addMessage(sheet, "h3", messages[heading]);
    const list = addMessage(sheet, "ul");
    for (const line of lines) addMessage(list, "li", messages[line]);
  }
  dialog.showModal();
  dialog.scrollTop = 0;
}
