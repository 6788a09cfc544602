// The text that is being written into a cell. Nothing that the server sends ever touches it.

export class Writing {
  /** Whether it holds anything that has not been sent. */
  touched = false;
  /** The options that suit the text, and the one that Enter would take. */
  offered: string[];
  picked?: string;

  /** @param amending the old text is being corrected, so the arrows stay in the cell */
  constructor(
    readonly amending: boolean,
    private readonly options: string[],
    public text: string,
  ) {
    this.offered = options;
    this.picked = options.find((option) => option === text);
  }

  get result(): string {
    return this.picked ?? this.text;
  }

  type(text: string): void {
    const start = text.trim().toLowerCase();
    this.text = text;
    this.touched = true;
    this.offered = this.options.filter((option) => option.toLowerCase().startsWith(start));
    const exact = this.offered.filter((option) => option.length === start.length);
    const candidates = exact.length > 0 ? exact : this.offered;
    this.picked = start && candidates.length === 1 ? candidates[0] : undefined;
  }

  pick(option: string | undefined): void {
    this.picked = option;
    this.touched = true;
  }

  step(by: number): void {
    const place = this.picked === undefined ? -1 : this.offered.indexOf(this.picked);
    this.pick(this.offered[Math.max(0, Math.min(place + by, this.offered.length - 1))]);
  }
}
