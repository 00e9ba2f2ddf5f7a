package stromvkg.rules.securities;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.securities.Standing.Completion;
import stromvkg.rules.securities.Standing.Outcome;
import stromvkg.rules.securities.Standing.Penalty;

class DisposalTest {
    private static final Money AMOUNT = Money.of("100");

    @ParameterizedTest
    @CsvSource({
        "STROMVKG_2026, OPEN, 15, , , kept",
        "STROMVKG_2026, WITHDRAWN, 15, , , withdrawn",
        "STROMVKG_2026, EXCLUDED, 15, , , excluded",
        "STROMVKG_2026, NOT_AWARDED, 15, , , not-awarded",
        "STROMVKG_2026, BIDDER_EXCLUDED, 15, , , bidder-excluded 100.00 no-longer-needed",
        "STROMVKG_2026, AWARDED, 15, , , kept",
        "STROMVKG_2026, AWARDED, 15, 0, , realisation-security-posted",
        "STROMVKG_2026, AWARDED, 15, 30, , realisation-security-missed 30.00 no-longer-needed",
        "STROMVKG_2026, AWARDED, 1, , 0, performance-security-posted",
        "STROMVKG_2026, AWARDED, 1, , 5, performance-security-missed 5.00 no-longer-needed",
        "DRAFT_2026_04, AWARDED, 15, 0, , kept",
        "DRAFT_2026_04, AWARDED, 15, 0, 0, realisation-security-posted",
        "DRAFT_2026_04, AWARDED, 15, 0, 7, performance-security-missed 7.00 no-longer-needed"
    })
    void bidSecurity(
            Rulebook book,
            Outcome outcome,
            int term,
            @Nullable String realisation,
            @Nullable String performance,
            String expected) {
        Map<SecurityKind, Money> missing = new HashMap<>();
        if (realisation != null) {
            missing.put(SecurityKind.REALISATION, Money.of(realisation));
        }
        if (performance != null) {
            missing.put(SecurityKind.PERFORMANCE, Money.of(performance));
        }
        Standing standing = new Standing(outcome, term, missing, false, Completion.OPEN, Penalty.NONE, null, false);
        assertThat(end(book, SecurityKind.BID, standing)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "OPEN, true, NONE, , false, kept, kept",
        "IN_TIME, false, NONE, , false, kept, kept",
        "IN_TIME, true, NONE, , false, completed-in-time, kept",
        "IN_TIME, true, NONE, , true, completed-in-time, term-settled",
        "LATE, true, NONE, , false, kept, kept",
        "LATE, true, PAID_SO_FAR, , false, kept, kept",
        "LATE, true, PAID, , false, penalty-paid, kept",
        "REFUSED, true, NONE, , false, kept, no-longer-needed",
        "REFUSED, true, OPEN, 2034-11-02, false, kept, no-longer-needed",
        "OPEN, true, NONE, 2031-11-01, false, no-longer-needed, no-longer-needed",
        "LATE, true, PAID_SO_FAR, 2032-06-01, false, penalty-paid, kept"
    })
    void securitiesOfAnAward(
            Completion completion,
            boolean posted,
            Penalty penalty,
            @Nullable LocalDate ended,
            boolean settled,
            String realisation,
            String performance) {
        Standing standing = new Standing(Outcome.AWARDED, 15, Map.of(), posted, completion, penalty, ended, settled);
        assertThat(end(Rulebook.STROMVKG_2026, SecurityKind.REALISATION, standing))
                .isEqualTo(realisation);
        assertThat(end(Rulebook.STROMVKG_2026, SecurityKind.PERFORMANCE, standing))
                .isEqualTo(performance);
    }

    private static String end(Rulebook book, SecurityKind kind, Standing standing) {
        return Disposal.of(new SecurityRules(Market.statutory(book)), kind, AMOUNT, standing)
                .map(end -> end.uses().stream()
                                .map(use -> use.ground().code() + " " + use.upTo() + " ")
                                .collect(Collectors.joining())
                        + end.rest().code())
                .orElse("kept");
    }
}
