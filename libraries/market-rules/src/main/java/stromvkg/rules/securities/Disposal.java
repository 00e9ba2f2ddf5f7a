package stromvkg.rules.securities;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stromvkg.rules.common.Money;

/**
 * §§ 46 and 47(1): the end of a security. Each use takes up to its amount, in order; what is left is returned.
 *
 * @param rest the ground on which the rest is returned
 */
public record Disposal(List<Use> uses, Ground rest) {

    /** A ground of § 47(1), and how much it takes at most. */
    public record Use(Ground ground, Money upTo) {}

    /**
     * How the security ends, or nothing while its holder keeps it (§ 41(3)).
     *
     * @param amount the security's full amount
     */
    public static Optional<Disposal> of(SecurityRules rules, SecurityKind kind, Money amount, Standing standing) {
        return switch (kind) {
            case BID -> ofBidSecurity(rules, amount, standing);
            case REALISATION -> ofRealisationSecurity(standing);
            case PERFORMANCE -> ofPerformanceSecurity(rules, standing);
        };
    }

    /** §§ 46(2) and 47(1). */
    private static Optional<Disposal> ofBidSecurity(SecurityRules rules, Money amount, Standing standing) {
        return switch (standing.outcome()) {
            case OPEN -> Optional.empty();
            case WITHDRAWN -> returned(Ground.WITHDRAWN);
            case EXCLUDED -> returned(Ground.EXCLUDED);
            case NOT_AWARDED -> returned(Ground.NOT_AWARDED);
            case BIDDER_EXCLUDED ->
                Optional.of(new Disposal(List.of(new Use(Ground.BIDDER_EXCLUDED, amount)), Ground.NO_LONGER_NEEDED));
            case AWARDED -> afterAward(rules.dueAfterAward(standing.termYears()), standing);
        };
    }

    /** § 46(2) Nr. 4 and 5, § 47(1) Nr. 2 and 3. See {@link SecuritiesReading#USED_UP_TO_SHORTFALL}. */
    private static Optional<Disposal> afterAward(List<SecurityKind> due, Standing standing) {
        List<Use> uses = new ArrayList<>();
        for (SecurityKind kind : due) {
            Money missing = standing.missingAtDeadline().get(kind);
            if (missing == null) {
                return standing.endedFrom() == null ? Optional.empty() : returned(Ground.NO_LONGER_NEEDED);
            }
            if (missing.signum() > 0) {
                boolean realisation = kind == SecurityKind.REALISATION;
                uses.add(new Use(
                        realisation ? Ground.REALISATION_SECURITY_MISSED : Ground.PERFORMANCE_SECURITY_MISSED,
                        missing));
            }
        }
        if (!uses.isEmpty()) {
            return Optional.of(new Disposal(uses, Ground.NO_LONGER_NEEDED));
        }
        return returned(
                due.contains(SecurityKind.REALISATION)
                        ? Ground.REALISATION_SECURITY_POSTED
                        : Ground.PERFORMANCE_SECURITY_POSTED);
    }

    /** § 46(3), and § 46(1) for an award that has ended with no penalty open. */
    private static Optional<Disposal> ofRealisationSecurity(Standing standing) {
        boolean ended = standing.endedFrom() != null;
        return switch (standing.penalty()) {
            case OPEN -> Optional.empty();
            case PAID -> returned(Ground.PENALTY_PAID);
            case PAID_SO_FAR -> ended ? returned(Ground.PENALTY_PAID) : Optional.empty();
            case NONE, RULED_OUT -> {
                if (standing.completion() == Standing.Completion.IN_TIME && standing.performancePosted()) {
                    yield returned(Ground.COMPLETED_IN_TIME);
                }
                boolean spent = standing.penalty() == Standing.Penalty.RULED_OUT
                        && standing.completion() == Standing.Completion.LATE;
                yield ended || spent ? returned(Ground.NO_LONGER_NEEDED) : Optional.empty();
            }
        };
    }

    /** § 46(4), and § 46(1) for an award that ended before it had a day of rights and duties. */
    private static Optional<Disposal> ofPerformanceSecurity(SecurityRules rules, Standing standing) {
        if (standing.termSettled()) {
            return returned(Ground.TERM_SETTLED);
        }
        LocalDate endedFrom = standing.endedFrom();
        boolean neverBegan = standing.completion() == Standing.Completion.REFUSED
                || (endedFrom != null
                        && !endedFrom.isAfter(rules.market().firstDeliveryYear().firstDay()));
        return neverBegan ? returned(Ground.NO_LONGER_NEEDED) : Optional.empty();
    }

    private static Optional<Disposal> returned(Ground ground) {
        return Optional.of(new Disposal(List.of(), ground));
    }
}
