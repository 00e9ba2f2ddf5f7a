package stromvkg.rules.whatif;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import stromvkg.rules.availability.TestWindow;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Market;
import stromvkg.rules.prequalification.CompletionTimetable;
import stromvkg.rules.settlement.SettlementRules;

/** A deadline of a delivery year that would fall on another day. */
public record DateChange(DeliveryYear year, Deadline deadline, LocalDate day, LocalDate otherDay) {

    /** The deadlines that are the same for every obligation. */
    public enum Deadline implements Coded {
        COMPLETION,
        OPERATING_EVIDENCE,
        FUNCTION_TEST,
        PROVISIONAL_STATEMENT,
        PAYOUT;

        private LocalDate in(Market market, DeliveryYear year) {
            return switch (this) {
                case COMPLETION -> new CompletionTimetable(market).deadline(false);
                case OPERATING_EVIDENCE -> new CompletionTimetable(market).deadline(true);
                case FUNCTION_TEST -> TestWindow.lastDayToDeclare(market, year);
                case PROVISIONAL_STATEMENT ->
                    SettlementRules.of(market).dueDates().provisionalStatement(year);
                case PAYOUT -> SettlementRules.of(market).dueDates().payout(year);
            };
        }
    }

    public static List<DateChange> between(Market ours, Market other, List<DeliveryYear> years) {
        return years.stream()
                .flatMap(year -> Arrays.stream(Deadline.values())
                        .filter(deadline -> year.equals(ours.firstDeliveryYear())
                                || (deadline != Deadline.COMPLETION && deadline != Deadline.OPERATING_EVIDENCE))
                        .map(deadline ->
                                new DateChange(year, deadline, deadline.in(ours, year), deadline.in(other, year))))
                .filter(change -> !change.day.equals(change.otherDay))
                .toList();
    }
}
