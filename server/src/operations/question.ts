export interface Choice {
  readonly value: string;
  /** The value, if left out. */
  readonly label?: string;
  readonly description?: string;
  readonly isPicked?: boolean;
}

/** How an editor asks for one key of an operation's input. */
export interface Question {
  readonly key: string;
  readonly prompt: string;
  /**
   * `text` and `number` are typed, `one` and `many` are picked, `confirm` gives true or false. `entries`
   * repeats a pick and a typed text until the user is done, and gives a list of `choice:text`.
   */
  readonly kind: 'text' | 'number' | 'one' | 'many' | 'confirm' | 'entries';
  readonly isOptional?: boolean;
  readonly choices?: readonly Choice[];
  /** Whether a value that is not among the choices may be typed. */
  readonly allowsOther?: boolean;
  /** Text to start with. */
  readonly value?: string;
}
