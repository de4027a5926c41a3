/** A fault in what the user gave. Its message names the place and the cause, and is shown with no stack trace. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}
