package stromvkg.auction.bid;

import java.util.Optional;
import org.springframework.stereotype.Component;
import stromvkg.auction.round.RoundKeys;
import stromvkg.auction.round.RoundState;
import stromvkg.auction.round.RoundStatus;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.RoundId;

/** Guarantee 6: the one place where a bid value is sealed or read, and so the one place that decides who may read it. */
@Component
public class BidSeal {
    /** Every value is padded to one length, so that the length of a sealed one tells nothing. */
    private static final String PADDED = "%24s:%s";

    private final RoundKeys keys;

    /**
     * A value, with the random salt by which its bidder can prove it against the receipt.
     */
    record Content(Money value, String salt) {
        String commitment() {
            return Sha256.of(salt + ":" + value);
        }

        @Override
        public String toString() {
            return "sealed";
        }
    }

    BidSeal(RoundKeys keys) {
        this.keys = keys;
    }

    /** Guarantee 6: a losing value stays with the regulator, so auditors see nothing that may show one. */
    public static void requireRegulator(Caller caller) {
        if (caller.role() != Role.REGULATOR) {
            throw Refusal.forbidden(Finding.of(
                    "wrong-role", "This may show the values of losing bids, which stay with the regulator."));
        }
    }

    /** The value for the clearing; empty before the opening, and for ever for a withdrawn bid. */
    public Optional<Money> opened(RoundState round, StoredBid bid) {
        boolean open = round.id().equals(bid.round())
                && round.status().hasReached(RoundStatus.OPENED)
                && bid.status() != BidStatus.WITHDRAWN;
        return open ? Optional.of(read(bid).value()) : Optional.empty();
    }

    /** A bidder can always read its own bid. */
    Content forBidder(Caller caller, StoredBid bid) {
        if (!bid.bidder().equals(caller.organisation())) {
            throw Refusal.notFound("bid", bid.id());
        }
        return read(bid);
    }

    String seal(RoundId round, BidId bid, Content content) {
        return keys.sealText(round, subject(bid), PADDED.formatted(content.value(), content.salt()));
    }

    private Content read(StoredBid bid) {
        String[] parts = keys.openText(
                        bid.round(), subject(bid.id()), bid.submission().sealedValue())
                .split(":", 2);
        return new Content(Money.of(parts[0].strip()), parts[1]);
    }

    private static String subject(BidId bid) {
        return "bid/" + bid;
    }
}
