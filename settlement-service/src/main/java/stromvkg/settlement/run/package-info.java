/**
 * Settlement runs. A run bills the difference between what the latest inputs give and what was billed before, so the
 * documents on a matter always sum to a fresh calculation. One person prepares it and another releases it.
 */
package stromvkg.settlement.run;
