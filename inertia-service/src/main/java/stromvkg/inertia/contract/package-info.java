/** Framework contracts between a provider and a TSO, and the fixed prices that each TSO publishes. */
package stromvkg.inertia.contract;
