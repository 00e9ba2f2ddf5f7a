package stromvkg.securities.account;

import java.time.LocalDate;
import java.util.List;
import stromvkg.events.EventType;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.securities.Standing;

/** What another service has told about a bid. Facts come in any order; one with a known key is a repeat. */
public sealed interface Fact extends AccountEvent {

    default String key() {
        return getClass().getAnnotation(EventType.class).value();
    }

    /** What decides the holders of a bid's securities and the terms of its guarantees. */
    record Terms(BidderId bidder, RoundId round, RoundKind kind, ControlZone zone, LocalDate bidDate, int termYears) {
        Terms heldBy(BidderId other) {
            return new Terms(other, round, kind, zone, bidDate, termYears);
        }
    }

    @EventType("securities.bid-noted")
    record Placed(BidId bid, Terms terms, Money fee, Money bidSecurity) implements Fact {}

    /** The bid was withdrawn, excluded or outbid. */
    @EventType("securities.loss-noted")
    record Lost(BidId bid, Standing.Outcome outcome) implements Fact {}

    @EventType("securities.award-noted")
    record Awarded(BidId bid, Terms terms, LocalDate notifiedOn, Money realisationSecurity, Money performanceSecurity)
            implements Fact {}

    /** § 61(2) sentence 3: the § 44 security may follow with the operating evidence. */
    @EventType("securities.deferral-noted")
    record EvidenceDeferred(BidId bid) implements Fact {}

    @EventType("securities.completion-noted")
    record Completed(BidId bid, Standing.Completion completion) implements Fact {}

    /** § 63(2) Nr. 1: a completion waits to hear whether the § 44 security stood at the end of a day. */
    @EventType("securities.inquiry-noted")
    record Inquired(BidId bid, LocalDate day) implements Fact {
        @Override
        public String key() {
            return Fact.super.key() + ":" + day;
        }
    }

    /** § 64: no step falls on this part, also if its award was completed late. */
    @EventType("securities.no-penalty-noted")
    record NoPenalty(BidId bid) implements Fact {}

    @EventType("securities.end-noted")
    record Ended(BidId bid, LocalDate from) implements Fact {}

    /** A step of the penalty; after the last one no higher can follow. */
    @EventType("securities.penalty-noted")
    record PenaltyClaimed(BidId bid, Money total, LocalDate dueOn, boolean last) implements Fact {
        @Override
        public String key() {
            return Fact.super.key() + ":" + total + ":" + last;
        }
    }

    @EventType("securities.overdue-claim-noted")
    record ClaimUnpaid(BidId bid, String claim, BidderId debtor, Money amount) implements Fact {
        @Override
        public String key() {
            return Fact.super.key() + ":" + claim;
        }
    }

    @EventType("securities.paid-claim-noted")
    record ClaimSettled(BidId bid, String claim) implements Fact {
        @Override
        public String key() {
            return Fact.super.key() + ":" + claim;
        }
    }

    @EventType("securities.settled-term-noted")
    record TermOver(BidId bid) implements Fact {}

    /**
     * § 56: from a day on, the shares stand in the place of the obligation; one of them keeps its id.
     *
     * @param id tells this transfer from every other of the obligation
     */
    @EventType("securities.transfer-noted")
    record Transfer(BidId bid, String id, LocalDate from, List<Share> shares) implements Fact {
        public record Share(BidId bid, BidderId bidder, ReducedMw reducedMw) {}

        @Override
        public String key() {
            return Fact.super.key() + ":" + id;
        }
    }
}
