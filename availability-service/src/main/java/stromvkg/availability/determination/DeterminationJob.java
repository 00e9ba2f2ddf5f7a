package stromvkg.availability.determination;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.register.BidGroups;
import stromvkg.availability.register.Participations;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.BidId;

/** § 68: determines each group's month, and then has the month closed. A batch is a month. */
@Component
class DeterminationJob extends GroupJob {
    static final String KIND = "determination";

    private final Inputs inputs;
    private final Determiner determiner;
    private final MonthClosing closing;

    DeterminationJob(
            Participations participations,
            Renewal renewal,
            WorkItems work,
            Inputs inputs,
            Determiner determiner,
            MonthClosing closing) {
        super(participations, renewal, work);
        this.inputs = inputs;
        this.determiner = determiner;
        this.closing = closing;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    DeliveryYear yearOf(String batch) {
        return DeliveryYear.containing(YearMonth.parse(batch));
    }

    /** A group that lacks prices or parameters is left as it is: their arrival asks for it again. */
    @Override
    Map<String, Runnable> computeGroups(String batch, List<BidGroup> groups) {
        YearMonth month = YearMonth.parse(batch);
        Inputs.OfYear year = inputs.of(yearOf(batch));
        boolean priced = Determiner.obstacles(year.rules(), List.of(), month).isEmpty();
        Map<BidId, Determiner.Version> versions = determiner.newVersions(
                year,
                groups.stream()
                        .filter(group -> priced && year.rules().defects(group).isEmpty())
                        .toList(),
                month);
        Map<String, Runnable> results = new HashMap<>();
        for (BidGroup group : groups) {
            List<Determiner.Version> own = group.bids().stream()
                    .flatMap(bid -> Stream.ofNullable(versions.get(bid.bid())))
                    .toList();
            results.put(BidGroups.keyOf(group), () -> determiner.record(own));
        }
        return results;
    }

    @Override
    public void recorded(String batch) {
        closing.request(YearMonth.parse(batch));
    }
}
