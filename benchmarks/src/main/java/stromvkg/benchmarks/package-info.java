/** Runs the product and its baselines side by side on generated data. {@code docs/performance.md} has the method. */
package stromvkg.benchmarks;
