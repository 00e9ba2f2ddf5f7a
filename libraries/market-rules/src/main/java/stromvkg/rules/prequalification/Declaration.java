package stromvkg.rules.prequalification;

import java.util.Arrays;
import java.util.List;
import stromvkg.rules.common.Coded;

/** §§ 28 and 30: what a bidder declares, about itself or about a plant. */
public enum Declaration implements Coded {
    /** § 30(1) Nr. 1a. */
    NOT_IN_DIFFICULTY,
    /** § 30(1) Nr. 1b. */
    NO_RECOVERY_ORDER,
    /** § 30(1) Nr. 1d, for the bidder and for each plant. */
    REGISTER_ENTRIES_MADE,
    /** § 30(1) Nr. 2. */
    WILL_REPORT_CHANGES,
    /** § 30(1) Nr. 1c aa. */
    NO_EARLIER_AWARD,
    /** § 30(1) Nr. 1c bb. */
    NO_OTHER_FUNDING,
    /** § 28(1) Nr. 9, in place of the location ids. */
    METER_BY_TERM_START,
    /** § 28(1) Nr. 10. */
    LOAD_PROFILE_METERED,
    /** § 28(1) Nr. 11. */
    EMISSION_LIMIT_KEPT,
    /** § 28(4) sentence 2 Nr. 3, for a plant in a pool. */
    SMART_METER;

    public static final List<Declaration> OF_BIDDER =
            List.of(NOT_IN_DIFFICULTY, NO_RECOVERY_ORDER, REGISTER_ENTRIES_MADE, WILL_REPORT_CHANGES);
    public static final List<Declaration> OF_PLANT = List.of(NO_EARLIER_AWARD, NO_OTHER_FUNDING, REGISTER_ENTRIES_MADE);

    /** Those that every plant needs, and those that only some do. */
    public static final List<Declaration> POSSIBLE_FOR_PLANT = Arrays.stream(values())
            .filter(declaration -> OF_PLANT.contains(declaration) || !OF_BIDDER.contains(declaration))
            .toList();
}
