/** @jsx h */
export function h(tag: string, _props: null, ...children: unknown[]): string {
  return `<${tag}>${children.join('')}`;
}

class Money {
  constructor(readonly cents: number) {}
}

export class Price extends Money {
  constructor(
    cents: number,
    private readonly unit: string | undefined,
  ) {
    super(cents);
  }

  label(): unknown {
    // @ts-expect-error No namespace describes these elements.
    return <b>{this.unit ? this.unit.toUpperCase() : this.cents / 10}</b>;
  }
}
