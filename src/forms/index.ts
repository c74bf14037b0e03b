export { createFormsApp } from './app.js';
export type { AppOptions, Controller, Redirect, View } from './app.js';
export { automaticForm } from './automatic/automatic-form.js';
export type { AutomaticForm } from './automatic/automatic-form.js';
export type { AutomaticFormOptions } from './automatic/row-form.js';
export { cancelButton, submitButton } from './buttons.js';
export type { Button } from './buttons.js';
export {
  booleanField,
  choiceField,
  dateField,
  dateTimeField,
  decimalField,
  fileField,
  integerField,
  multipleChoiceField,
  stringField,
} from './fields.js';
export type { Choice, ChoiceValue, Field, FieldOptions } from './fields.js';
export { FormError } from './form-error.js';
export { createForm } from './form.js';
export type { Form, FormOptions, Submission } from './form.js';
export type { Layout, Page } from './page.js';
export type { FieldParts, FormParts, Renderer } from './renderers.js';
export type { FormRequest, User } from './request.js';
export { and, hasParams, hasRole, loggedIn, not, or } from './selectors.js';
export type { Selector } from './selectors.js';
export { message, verbatim } from './text.js';
export type { Text } from './text.js';
export { checkbox, checkboxes, radioButtons, select } from './widgets/choices.js';
export {
  datePicker,
  dateTimePicker,
  fileInput,
  hiddenInput,
  numberInput,
  passwordInput,
  suggestInput,
  textArea,
  textInput,
} from './widgets/inputs.js';
export type { Widget, WidgetProps } from './widgets/widget.js';
