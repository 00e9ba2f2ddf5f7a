package stromvkg.rules.prequalification;

import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;

/**
 * A document that proves something about a plant.
 *
 * @param sha256 of the file as it was handed in
 * @param valuesSha256 of the series that was read from a load profile
 * @param placeholder whether it only stands for evidence that a simulated market takes as given
 */
public record Evidence(
        Kind kind, String sha256, String fileName, @Nullable String valuesSha256, boolean placeholder) {
    /** What a document proves. */
    public enum Kind implements Coded {
        /** § 8: the connection, or its firm promise. */
        GRID_CONNECTION,
        /** § 28(1) Nr. 12. */
        DISTRIBUTION_GRID_CONFIRMATION,
        /** § 28(2) sentence 1. */
        TECHNOLOGY,
        /** § 28(2) sentence 1. */
        STORAGE_CAPACITY,
        /** § 28(2) sentence 2. */
        EMISSIONS_REPORT,
        /** § 28(2) sentence 3, § 62(2) Nr. 4. */
        LOAD_PROFILE,
        /** § 17(2). */
        HYDROGEN_CONCEPT,
        /** § 38(4) sentence 2: the capacity before an extension. */
        EARLIER_CAPACITY,
        /** § 62(2) Nr. 1: an expert's report on the installed capacity. */
        CAPACITY_REPORT,
        /** § 62(2) Nr. 2. */
        INVESTMENT_AUDIT,
        /** § 62(2) Nr. 3. */
        INERTIA_REPORT,
        /** § 62(2) Nr. 3. */
        ORIGIN_REPORT,
        /** § 62(1) Nr. 5a and 6c. */
        SITE,
        /** § 62(1) Nr. 5b: the load profile of the site's other plants. */
        PARALLEL_OPERATION,
        /** § 31(2) Nr. 1: whatever else the TSO asks for. */
        OTHER;

        /** § 61(2) sentence 2: evidence that needs the plant in operation, and may follow later. */
        public boolean isOperating() {
            return switch (this) {
                case EMISSIONS_REPORT, LOAD_PROFILE, CAPACITY_REPORT, INERTIA_REPORT, PARALLEL_OPERATION -> true;
                default -> false;
            };
        }
    }
}
