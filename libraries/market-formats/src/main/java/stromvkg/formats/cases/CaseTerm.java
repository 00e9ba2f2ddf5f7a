package stromvkg.formats.cases;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.availability.BaselineMethod;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.availability.IndicativeBid;
import stromvkg.rules.availability.WindowChoice;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.prices.IntradayMethod;

/**
 * What a case may say of the rest of a term, each part from an optional file.
 *
 * @param transfers by their names, in the order in which they are applied
 * @param intradayIndex in €/MWh
 */
public record CaseTerm(
        Map<String, Transfer> transfers,
        List<Indicative> indicativeBids,
        List<ForceMajeure> forceMajeure,
        List<Outage> outages,
        List<FunctionTest> functionTests,
        List<Ending> endings,
        List<Methods> methods,
        Series intradayIndex) {

    public static final CaseTerm NONE =
            new CaseTerm(Map.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), Series.EMPTY);

    public CaseTerm withIndicativeBids(List<Indicative> others) {
        return new CaseTerm(transfers, others, forceMajeure, outages, functionTests, endings, methods, intradayIndex);
    }

    public CaseTerm withForceMajeure(List<ForceMajeure> others) {
        return new CaseTerm(transfers, indicativeBids, others, outages, functionTests, endings, methods, intradayIndex);
    }

    /**
     * § 71: an indicative bid, with the nominal MW that each plant offers.
     *
     * @param accepted the bid as a platform has accepted it, which is then not examined again. No file holds it
     */
    public record Indicative(
            BidId bid,
            Map<PlantId, BigDecimal> nominalMw,
            List<YearMonth> months,
            WindowChoice functionTest,
            @Nullable IndicativeBid accepted) {
        /** A bid that is still to be examined. */
        public Indicative(
                BidId bid, Map<PlantId, BigDecimal> nominalMw, List<YearMonth> months, WindowChoice functionTest) {
            this(bid, nominalMw, months, functionTest, null);
        }
    }

    /** § 67: an outage of one plant. */
    public record Outage(PlantId plant, List<YearMonth> months) {}

    /** § 69: the window of one year. */
    public record FunctionTest(BidId bid, DeliveryYear year, WindowChoice window) {}

    /** §§ 53 to 55: a lapse or revocation, from the first day without rights and duties. */
    public record Ending(BidId bid, LocalDate from, boolean repayment) {}

    /** §§ 66(3) and 72: the approved methods, from a year on until the next row. */
    public record Methods(
            DeliveryYear from,
            @Nullable IntradayMethod intraday,
            @Nullable BaselineMethod baseline) {}
}
