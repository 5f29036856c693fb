import { createContext } from "preact";
import { useContext, useId, useState } from "preact/hooks";
import { typedValue } from "../lib/format.js";
import { html } from "../lib/html.js";

/** @import {Problem} from "../api/types.js" */
/** @import {State, Update} from "../state/route.js" */
/** @import {ComponentChildren} from "preact" */
/** @typedef {{state: State, update: Update, problem?: Problem}} FormState */

const FormContext = createContext(/** @type {FormState} */ ({ state: {}, update: () => {} }));

/** @param {FormState & {label: string, children: ComponentChildren}} props */
export function Form({ children, label, ...form }) {
  return html`<form class="controls" aria-label=${label} onSubmit=${(/** @type {Event} */ event) => event.preventDefault()}>
    <${FormContext.Provider} value=${form}>${children}<//>
  </form>`;
}

/**
 * A view's form. On a narrow screen it is a sheet that opens over the lower part.
 * @param {Parameters<typeof Form>[0]} props
 */
export function Settings(props) {
  const [open, setOpen] = useState(false);
  return html`<div class=${open ? "settings open" : "settings"}>
    <button type="button" class="primary" aria-expanded=${open} onClick=${() => setOpen(!open)}>${open ? "Done" : "Settings"}</button>
    <${Form} ...${props} />
  </div>`;
}

export function useForm() {
  return useContext(FormContext);
}

/**
 * The message for a field of the request, or for anything within it.
 * @param {Problem | undefined} problem
 * @param {string} field
 */
export function messageFor(problem, field) {
  return problem?.errors?.find((error) => `${error.field}.`.replace(/\[\d+\]/g, "").startsWith(`${field}.`))?.message;
}

/** @param {Event} event */
export function valueIn(event) {
  return /** @type {HTMLInputElement} */ (event.currentTarget).value;
}

/** @typedef {{name: string, label: string, field?: string, hint?: string, wide?: boolean}} FieldProps */

/**
 * @param {FieldProps} props `field` is the request's name for it, where that is not `name`
 * @param {(attributes: object, form: FormState) => ComponentChildren} control
 */
function useField({ name, label, field = name, hint, wide }, control) {
  const form = useForm();
  const id = useId();
  const error = messageFor(form.problem, field);
  const attributes = {
    id,
    name,
    value: form.state[name] ?? "",
    "aria-invalid": Boolean(error),
    "aria-describedby": `${id}-note`,
  };
  return html`<div class=${wide || error ? "field wide" : "field"}>
    <label for=${id}>${label}</label>
    ${control(attributes, form)}
    <small id=${`${id}-note`} class=${error && "error"}>${error ?? hint}</small>
  </div>`;
}

/**
 * Keeps what is being typed while the page redraws, and hands it over on Enter or on leaving.
 * @param {{value: string, onCommit: (value: string) => void}} props
 */
export function TextInput({ value, onCommit, ...attributes }) {
  const [typed, setTyped] = useState(/** @type {string | undefined} */ (undefined));
  /** @param {Event} event */
  const commit = (event) => {
    onCommit(valueIn(event).trim());
    setTyped(undefined);
  };
  return html`<input type="text" autocomplete="off" spellcheck=${false} ...${attributes} value=${typed ?? value}
    onInput=${(/** @type {Event} */ event) => setTyped(valueIn(event))} onChange=${commit} onBlur=${() => setTyped(undefined)} />`;
}

/** @param {FieldProps & {placeholder?: string}} props */
export function TextField(props) {
  return useField(
    props,
    (attributes, { update }) => html`<${TextInput} ...${attributes} placeholder=${props.placeholder}
    onCommit=${(/** @type {string} */ value) => update({ [props.name]: value })} />`,
  );
}

/** @param {FieldProps & {options: (string | [string, string])[], also?: (value: string) => State}} props */
export function SelectField({ options, also, ...props }) {
  const pairs = options.map((option) => (typeof option === "string" ? [option, option] : option));
  return useField(
    props,
    (attributes, { update }) => html`<select ...${attributes}
    onChange=${(/** @type {Event} */ event) => update({ [props.name]: valueIn(event), ...also?.(valueIn(event)) })}>
    ${pairs.map(([value, text]) => html`<option value=${value}>${text}</option>`)}
  </select>`,
  );
}

/**
 * A slider from 0 to 1, beside a box that also takes a fraction.
 * @param {FieldProps} props
 */
export function FractionSlider(props) {
  return useField({ ...props, wide: true }, (attributes, { state, update }) => {
    /** @param {string} value */
    const set = (value) => update({ [props.name]: value });
    return html`<div class="slider">
      <input type="range" min="0" max="1" step="0.01" aria-label=${`${props.label}, slider`} value=${typedValue(state[props.name])}
        onInput=${(/** @type {Event} */ event) => set(valueIn(event))} />
      <${TextInput} ...${attributes} onCommit=${set} />
    </div>`;
  });
}

/** @param {{label: string, checked: boolean, onChange: (checked: boolean) => void}} props */
export function Checkbox({ label, checked, onChange }) {
  return html`<label class="check"><input type="checkbox" checked=${checked} onChange=${() => onChange(!checked)} />${label}</label>`;
}

/** @param {{legend: string, children: ComponentChildren}} props */
export function Group({ legend, children }) {
  return html`<fieldset><legend>${legend}</legend><div class="fields">${children}</div></fieldset>`;
}

/**
 * Folded until someone opens it, or until it holds something that must be seen.
 * @param {{summary: string, needed: boolean, children: ComponentChildren}} props
 */
export function More({ summary, needed, children }) {
  const [opened, setOpened] = useState(false);
  return html`<details class="more wide" open=${opened || needed}
    onToggle=${(/** @type {Event} */ event) => setOpened(/** @type {HTMLDetailsElement} */ (event.currentTarget).open)}>
    <summary>${summary}</summary>${children}
  </details>`;
}
