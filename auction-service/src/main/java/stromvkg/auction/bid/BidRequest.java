package stromvkg.auction.bid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.auction.Declarations;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.obligation.Transfers;

/**
 * § 38: a bid as its bidder sends it. Only what cannot be a bid at all is refused; any other defect draws a warning,
 * since the law excludes after the opening.
 *
 * @param id drawn by the platform where absent
 * @param value in euros per rMW and year
 * @param reducedMw checked against the plants, where stated
 */
public record BidRequest(
        @Nullable BidId id,
        List<Offer.Line> plants,
        Money value,
        int termYears,
        @Nullable ReducedMw reducedMw,
        @Nullable Declarations declarations) {
    static final int MAX_PLANTS = 20_000;
    static final int MAX_MEGABYTES = 4;

    Offer offer() {
        return new Offer(plants, termYears, reducedMw, Objects.requireNonNullElse(declarations, Declarations.NONE));
    }

    List<Finding> defects() {
        List<Finding> defects = new ArrayList<>();
        if (plants.isEmpty() || plants.size() > MAX_PLANTS) {
            return List.of(invalid("plants", "A bid names from 1 to " + MAX_PLANTS + " plants."));
        }
        if (id != null && Transfers.isPartId(id.value())) {
            defects.add(
                    invalid("id", "An id that ends in ~ and a number is kept for the parts of a transferred award."));
        }
        if (value.signum() < 0) {
            defects.add(invalid("value", "A bid value is not below zero."));
        }
        if (termYears < 1) {
            defects.add(invalid("termYears", "A term has at least one year."));
        }
        Set<PlantId> seen = new HashSet<>();
        for (int index = 0; index < plants.size(); index++) {
            Offer.Line line = plants.get(index);
            String place = "plants[" + index + "].";
            if (!seen.add(line.plant())) {
                defects.add(invalid(place + "plant", "The bid names plant " + line.plant() + " twice."));
            }
            if (line.nominalMw().signum() <= 0) {
                defects.add(invalid(place + "nominalMw", "A capacity is above zero."));
            }
            if (line.factor().signum() < 0) {
                defects.add(invalid(place + "factor", "A factor is not below zero."));
            }
            if (line.maxHours() != null && line.maxHours() < 1) {
                defects.add(invalid(place + "maxHours", "A duration has at least one hour."));
            }
        }
        return defects;
    }

    /** Keeps the value out of any log. */
    @Override
    public String toString() {
        return "BidRequest[" + id + "]";
    }

    private static Finding invalid(String place, String cause) {
        return Finding.of("invalid-value", cause).at(place);
    }
}
