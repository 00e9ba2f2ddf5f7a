package stromvkg.rules.curtailment;

import stromvkg.rules.common.Coded;

/** What is registered. */
public enum ReliefKind implements Coded {
    /** Chapter 5.2: one load of at least 100 kW. */
    SINGLE,
    /** Chapter 5.3: smaller loads of one region, which together have 100 kW. */
    GROUP,
    /** § 13k(4) EnWG and chapter 5.4: a load on a direct line to a wind or solar plant. */
    SELF_CONSUMPTION
}
