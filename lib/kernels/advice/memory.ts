// A program may catch the same error a million times, so what advice finds out is remembered.

const MOST_FACTS = 10_000;

/** What a fact depends on. One that depends on the pool may depend on the kernels too. */
type Dependence = 'nothing' | 'kernels' | 'pool';

export class Memory {
  private kernelsVersion?: number;
  private poolVersion?: number;
  private readonly facts: Record<Dependence, Map<string, unknown>> = {
    nothing: new Map(),
    kernels: new Map(),
    pool: new Map(),
  };

  /** Forgets what may have changed. Every inquiry begins with this. */
  refresh(kernelsVersion: number, poolVersion: number): void {
    const hasSameKernels = kernelsVersion === this.kernelsVersion;
    if (!hasSameKernels) this.facts.kernels.clear();
    if (!hasSameKernels || poolVersion !== this.poolVersion) this.facts.pool.clear();
    this.kernelsVersion = kernelsVersion;
    this.poolVersion = poolVersion;
  }

  /** What `find` gives. It is called again only after a change of what it depends on. */
  remember<T>(dependsOn: Dependence, key: string, find: () => T): T {
    const facts = this.facts[dependsOn];
    if (facts.has(key)) return facts.get(key) as T;
    const fact = find();
    if (facts.size >= MOST_FACTS) facts.clear();
    facts.set(key, fact);
    return fact;
  }
}
