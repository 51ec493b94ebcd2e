import fc from 'fast-check';

// Properties are seeded, so a failure repeats. Set SEED and RUNS to search further.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 100) });
