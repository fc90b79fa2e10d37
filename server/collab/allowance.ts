import { BYTE_RATE, MESSAGE_RATE } from './limits';

/** A token bucket. It can be overdrawn, so that a cost may be charged after the fact. */
class Bucket {
  private spent = 0;
  private at = performance.now();

  constructor(private readonly rate: { perSecond: number; burst: number }) {}

  /** Returns the share of the burst that is now used. */
  spend(amount: number): number {
    const now = performance.now();
    this.spent = Math.max(0, this.spent - ((now - this.at) / 1000) * this.rate.perSecond) + amount;
    this.at = now;
    return this.spent / this.rate.burst;
  }
}

/** What one account may still send. It outlives a socket, or reconnecting would renew it. */
export class Allowance {
  private readonly messages = new Bucket(MESSAGE_RATE);
  private readonly bytes = new Bucket(BYTE_RATE);

  /** Returns the share that is now used. Above 1, the account has sent too much. */
  spend(messages: number, bytes: number): number {
    return Math.max(this.messages.spend(messages), this.bytes.spend(bytes));
  }
}
