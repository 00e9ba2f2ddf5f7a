package stromvkg.events.prequalification;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.prequalification.Address;

/**
 * § 27: a bidder has registered, or has changed its details. Contact persons are not published.
 *
 * @param detailsComplete whether all details of § 27(1) and the bidder's own declarations of § 30 are there
 */
@EventType("prequalification.bidder-recorded")
public record BidderRecorded(
        BidderId bidder,
        String name,
        Address invoiceAddress,
        String invoiceEmail,
        String iban,
        String bic,
        String taxId,
        @Nullable String vatId,
        boolean detailsComplete,
        Instant at)
        implements MarketEvent {}
