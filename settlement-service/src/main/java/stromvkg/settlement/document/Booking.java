package stromvkg.settlement.document;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.settlement.setup.PositionKind;

/** One position of an issued document, as later runs and the reports read it. */
public record Booking(
        String number,
        ControlZone zone,
        BidId bid,
        BidderId bidder,
        String provider,
        DeliveryYear year,
        @Nullable YearMonth month,
        @Nullable String about,
        PositionKind kind,
        Money amount,
        BigDecimal vatPercent) {

    public Draft.Matter matter() {
        return new Draft.Matter(bid, bidder, year, kind == PositionKind.CLAWBACK ? month : null, about);
    }
}
