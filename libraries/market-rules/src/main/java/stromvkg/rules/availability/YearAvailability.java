package stromvkg.rules.availability;

import java.util.List;
import java.util.stream.Stream;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.BidId;

/** A bid's twelve months, from November on, and its function test. */
public record YearAvailability(BidId bid, List<MonthQuantities> months, ProvedCapacity proved) {
    public List<Finding> warnings() {
        return Stream.concat(months.stream().flatMap(month -> month.warnings().stream()), proved.warnings().stream())
                .toList();
    }
}
