package stromvkg.rules.prequalification;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * § 49: what the record of a plant says about the grounds of exclusion that its figures do not decide.
 *
 * @param detailsComplete the details of § 29 and the declarations of § 30 on the plant are there (§ 49(3) Nr. 3)
 * @param gridConnectionProved there is evidence of the connection or of its firm promise (§ 49(1) Nr. 7)
 * @param otherFunding the plant has support that § 11 rules out (§ 49(1) Nr. 11)
 * @param hydrogenConcept there is a concept under § 17(2) (§ 49(1) Nr. 12)
 * @param crossBorderConditionsMet § 19 is met, or does not apply (§ 49(1) Nr. 13)
 * @param abroadInGermanZone the plant falls under § 18(1) Nr. 1; its {@code Plant.country} is then DE
 * @param siteStated the bidder has named a ground of § 12(3), with its evidence (§ 49(3) Nr. 1)
 * @param componentsStated the origin of the components of Anlage 2 is given, or none is asked for (§ 49(4) Nr. 1)
 * @param maxHoursMw the nominal capacity on which the maximum duration rests (§ 49(1) Nr. 4)
 * @param pool the registered pool that the plant belongs to, and outside which it may not bid (§ 21(2))
 * @param country where the plant stands; absent in a record of release 0.1.0
 */
public record PlantFacts(
        boolean detailsComplete,
        boolean gridConnectionProved,
        boolean otherFunding,
        boolean hydrogenConcept,
        boolean crossBorderConditionsMet,
        boolean abroadInGermanZone,
        boolean siteStated,
        boolean componentsStated,
        @Nullable BigDecimal maxHoursMw,
        @Nullable PoolId pool,
        @Nullable String country) {
    public PlantFacts(
            boolean detailsComplete,
            boolean gridConnectionProved,
            boolean otherFunding,
            boolean hydrogenConcept,
            boolean crossBorderConditionsMet,
            boolean abroadInGermanZone,
            boolean siteStated,
            boolean componentsStated,
            @Nullable BigDecimal maxHoursMw,
            @Nullable PoolId pool) {
        this(
                detailsComplete,
                gridConnectionProved,
                otherFunding,
                hydrogenConcept,
                crossBorderConditionsMet,
                abroadInGermanZone,
                siteStated,
                componentsStated,
                maxHoursMw,
                pool,
                null);
    }

    /** § 58(3): whether a border lies between two plants that both count as German. */
    public boolean isAcrossABorderFrom(PlantFacts other) {
        return abroadInGermanZone != other.abroadInGermanZone
                || (abroadInGermanZone && country != null && other.country != null && !country.equals(other.country));
    }
}
