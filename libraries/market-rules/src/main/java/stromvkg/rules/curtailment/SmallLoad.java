package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Id;
import stromvkg.rules.prequalification.Identifier;

/** Chapter 5.3.1: a load of less than 100 kW (Kleinentlastungsanlage), which takes part in a group. */
public record SmallLoad(
        String id, String district, BigDecimal ratedKw, String marketLocation, String meteringLocation) {
    public SmallLoad {
        Id.checked("load", id);
        ratedKw = new BigDecimal(Decimals.plain(ratedKw));
        marketLocation = Identifier.compact(marketLocation);
        meteringLocation = Identifier.compact(meteringLocation);
    }

    /** Why it cannot belong to a group in this region. */
    public List<Finding> defects(ReliefRegion region) {
        List<Finding> defects = new ArrayList<>();
        if (ratedKw.signum() <= 0 || ratedKw.compareTo(ReliefRequirements.MINIMUM_KW) >= 0) {
            defects.add(Concept.finding(
                            "not-a-small-load",
                            "minimum-capacity",
                            "A load of a group has more than 0 and less than " + ReliefRequirements.MINIMUM_KW + " kW.")
                    .withRemedy("Register a larger one on its own."));
        }
        if (ReliefRegion.ofDistrict(district).filter(region::equals).isEmpty()) {
            defects.add(Concept.finding(
                    "other-region",
                    "group",
                    "\"" + district + "\" is not a district of the group's region " + region + "."));
        }
        Identifier.MARKET_LOCATION.check(marketLocation, id).ifPresent(defects::add);
        Identifier.METERING_LOCATION.check(meteringLocation, id).ifPresent(defects::add);
        return defects.stream().map(defect -> defect.at("load " + id)).toList();
    }
}
