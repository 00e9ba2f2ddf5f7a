package stromvkg.rules.settlement;

import java.time.YearMonth;
import java.util.List;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.market.BidId;

/** §§ 74 to 81: what one obligation or indicative bid earns and owes in a year. */
public record BidSettlement(
        BidFacts facts,
        List<Month> months,
        Explained remuneration,
        Explained shortfallPayments,
        Explained premiums,
        Explained functionPenalty,
        Explained clawback,
        Explained net) {

    /** One month in which the bid takes part. */
    public record Month(MonthQuantities quantities, Explained shortfallPayment, Explained premium, Explained clawback) {
        public YearMonth month() {
            return quantities.month();
        }
    }

    public BidId bid() {
        return facts.participation().bid();
    }
}
